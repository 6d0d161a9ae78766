import type { PowerOptions } from "@ccsg/client";
import type { Flags } from "../session/appliance.js";
import type { StatusFlags } from "./status.js";

export interface SwitchFlags extends Flags, StatusFlags {
  readonly yes?: boolean;
  readonly dryRun?: boolean;
  readonly reason?: string;
  readonly parallel?: number;
  readonly stopOnError?: boolean;
  readonly keepGoing?: boolean;
  /** In seconds, as are `timeout` and `sequenceInterval`. */
  readonly delay?: number;
  readonly timeout?: number;
  readonly sequenceInterval?: number;
}

/** Returns the options that go into each request. The plan's checks and the run use the same ones. */
export const requestOf = ({
  reason,
  sequenceInterval,
}: SwitchFlags): Pick<PowerOptions, "reasonForAccess" | "sequenceInterval"> => ({
  reasonForAccess: reason,
  sequenceInterval,
});
