// The format of a stored snapshot's manifest.

import { z } from "zod";
import type { StoredFormat } from "../files/stored.js";
import type { Snapshot } from "./snapshot.js";

export const MANIFEST = "manifest.json";

interface Manifest extends Pick<Snapshot, "apiVersion" | "origin"> {
  /** The files that define services. */
  readonly entries: readonly string[];
  /** The hash of each file, by its name. */
  readonly files: Readonly<Record<string, string>>;
}

const VERSION = 1;
const fileName = z.string().regex(/^\w[\w.-]*$/);

export const MANIFEST_FORMAT: StoredFormat<Manifest> = {
  version: VERSION,
  migrations: {},
  schema: z.object({
    formatVersion: z.literal(VERSION),
    apiVersion: z.string().regex(/^\d{1,6}\.\d{1,6}\.\d{1,6}$/),
    origin: z.enum(["reconstructed", "captured"]),
    entries: z.array(fileName).min(1),
    files: z.record(fileName, z.string()),
  }),
};
