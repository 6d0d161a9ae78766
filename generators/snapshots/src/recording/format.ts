// A recording's folder holds recording.json, the snapshot in wsdl/, and one file for each reply in replies/.

import { z } from "zod";
import type { StoredFormat } from "../files/stored.js";
import { hashOf } from "../snapshot/hash.js";
import { type Finding, OUTCOMES } from "../survey/finding.js";

const VERSION = 1;

export const INDEX = "recording.json";
export const SNAPSHOT = "wsdl";
export const REPLIES = "replies";

export const INVENTORY_PARTS = ["nodes", "devices", "users", "categories"] as const;
/** A part of a recording's inventory: the nodes, the devices, the users or the categories. */
export type InventoryPart = (typeof INVENTORY_PARTS)[number];

/** A survey's finding as a recording stores it, with its input and the file that has its reply. */
export interface RecordedFinding extends Finding {
  /** The parameters of the call, without the session ID. Their texts are censored like those of a reply. */
  readonly input?: Readonly<Record<string, unknown>>;
  /** The reply's file in the `replies` folder, its HTTP status and its SHA-256. */
  readonly reply?: { readonly file: string; readonly status: number; readonly hash: string };
}

/** What a recording's `recording.json` holds. */
export interface RecordingIndex {
  /** The version of the recording's format, which is 1. */
  readonly formatVersion: number;
  /** When the recording was made, in ISO 8601 and UTC. */
  readonly recordedAt: string;
  /** Whether names and other texts were replaced by pseudonyms, or kept because of `keepNames`. */
  readonly names: "replaced" | "kept";
  /** For each part, the read that lists it and the number of items. A part that was not read is absent. */
  readonly inventory: Readonly<
    Partial<Record<InventoryPart, { readonly operation: string; readonly count: number }>>
  >;
  /** How each operation answered, in the order of the survey. */
  readonly survey: readonly RecordedFinding[];
}

/** Hashes a reply. It ignores line ends and a byte-order mark, because Git and editors change them. */
export const replyHash = (xml: string): string => hashOf(xml.trim().replaceAll("\r\n", "\n"));

const drift = z.object({
  kind: z.enum(["unknown", "missing", "nil", "value", "namespace", "order", "count", "character"]),
  path: z.string(),
  message: z.string(),
});

const finding = z.object({
  service: z.string(),
  operation: z.string(),
  outcome: z.enum(OUTCOMES),
  reason: z.string().optional(),
  drift: z.array(drift).optional(),
  unreadable: z.boolean().optional(),
  refused: z.boolean().optional(),
  blockedBy: z.string().optional(),
  input: z.record(z.string(), z.unknown()).optional(),
  reply: z
    .object({
      file: z.string().regex(/^\w[\w.-]*\.xml$/),
      status: z.int().min(200).max(599),
      hash: z.string(),
    })
    .optional(),
});

export const RECORDING_FORMAT: StoredFormat<RecordingIndex> = {
  version: VERSION,
  migrations: {},
  schema: z.object({
    formatVersion: z.literal(VERSION),
    recordedAt: z.string(),
    names: z.enum(["replaced", "kept"]),
    inventory: z.partialRecord(z.enum(INVENTORY_PARTS), z.object({ operation: z.string(), count: z.int() })),
    survey: z.array(finding).min(1),
  }),
};
