import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Facets } from "@ccsg/runtime";
import { readStored, type StoredFormat, toJson } from "@ccsg/snapshots";
import { z } from "zod";

export const LEDGER = ".changeset/sets.json";
const VERSION = 1;

export interface Limits extends Pick<Facets, "enumeration" | "minInclusive" | "maxInclusive"> {
  /** The name of the value set, which is also the name of an exported type. */
  readonly name?: string;
}

export interface SetRecord {
  readonly apiVersion: string;
  readonly digest: string;
  /** True if `--overlay` went into the set, so that it cannot be regenerated from `wsdl/` alone. */
  readonly oneOffOverlay?: boolean;
  /** Each operation's parameter names, by `service.operation`, such as `String_1=sessionID String_2=name`. */
  readonly parameters?: Readonly<Record<string, string>>;
  /** The names and marks of the members of each request, reply and type: see `surface.ts`. */
  readonly members?: Readonly<Record<string, string>>;
  /** The values to which an overlay limits each input. */
  readonly accepts?: Readonly<Record<string, Limits>>;
}

export interface VersionedSet extends SetRecord {
  readonly version: string;
  /** The files of its snapshot, once a capture has taken their place in `wsdl/`. */
  readonly snapshot?: Readonly<Record<string, string>>;
}

/** The set in `packages/`, and the last one of each line that got a version. */
export interface Ledger {
  readonly current: SetRecord;
  readonly versioned: readonly VersionedSet[];
}

const set = z.object({
  apiVersion: z.string(),
  digest: z.string(),
  oneOffOverlay: z.boolean().optional(),
  parameters: z.record(z.string(), z.string()).optional(),
  members: z.record(z.string(), z.string()).optional(),
  accepts: z
    .record(
      z.string(),
      z.object({
        name: z.string().optional(),
        enumeration: z.array(z.string()).optional(),
        minInclusive: z.string().optional(),
        maxInclusive: z.string().optional(),
      }),
    )
    .optional(),
});
const snapshot = z.record(z.string().regex(/^\w[\w.-]*$/), z.string());
const LEDGER_FORMAT: StoredFormat<Ledger> = {
  version: VERSION,
  migrations: {},
  schema: z.object({
    formatVersion: z.literal(VERSION),
    current: set,
    versioned: z.array(set.extend({ version: z.string(), snapshot: snapshot.optional() })),
  }),
};

/** The line of a version: `1.2` for 1.2.3. @internal */
export const lineOf = (version: string): string => version.split(".", 2).join(".");

/** Reads the record of the sets under `root`, if there is one. @internal */
export const readLedger = (root: string): Ledger | undefined =>
  existsSync(join(root, LEDGER)) ? readStored(join(root, LEDGER), LEDGER_FORMAT) : undefined;

export const ledgerText = ({ current, versioned }: Ledger): string =>
  toJson({ formatVersion: VERSION, current, versioned });
