// A recording's folder holds recording.json, the snapshot in wsdl/, and one file for each reply in replies/.

import { z } from "zod";
import { FORMAT_VERSION } from "../read-json.js";
import { hashOf } from "../snapshot/hash.js";
import { type Finding, OUTCOMES } from "../survey/finding.js";

export const INDEX = "recording.json";
export const SNAPSHOT = "wsdl";
export const REPLIES = "replies";

export const INVENTORY_PARTS = ["nodes", "devices", "users", "categories"] as const;
export type InventoryPart = (typeof INVENTORY_PARTS)[number];

export interface RecordedFinding extends Finding {
  /** The parameters, without the session. */
  readonly input?: Readonly<Record<string, unknown>>;
  readonly reply?: { readonly file: string; readonly status: number; readonly hash: string };
}

export interface RecordingIndex {
  readonly formatVersion: number;
  readonly recordedAt: string;
  readonly names: "replaced" | "kept";
  /** The read that lists each part. A part that could not be read is lacking. */
  readonly inventory: Readonly<
    Partial<Record<InventoryPart, { readonly operation: string; readonly count: number }>>
  >;
  readonly survey: readonly RecordedFinding[];
}

/** Git and editors change line ends and add a byte-order mark, and neither changes what the XML says. */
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

export const indexSchema: z.ZodType<RecordingIndex> = z.object({
  formatVersion: z.literal(FORMAT_VERSION),
  recordedAt: z.string(),
  names: z.enum(["replaced", "kept"]),
  inventory: z.partialRecord(z.enum(INVENTORY_PARTS), z.object({ operation: z.string(), count: z.int() })),
  survey: z.array(finding).min(1),
});
