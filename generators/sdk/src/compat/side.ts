import type { Finding, Snapshot } from "@ccsg/snapshots";

/** One of the two things that `compat` compares. */
export interface Side {
  readonly snapshot: Snapshot;
  /** How each read answered. Only a recording or a surveyed appliance has this. */
  readonly survey?: readonly Finding[];
}
