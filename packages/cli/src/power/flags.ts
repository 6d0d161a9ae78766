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
  /** These three are in seconds. */
  readonly delay?: number;
  readonly timeout?: number;
  readonly sequenceInterval?: number;
}

/** What goes into each request, for the plan's checks and for the run alike. */
export const requestOf = ({
  reason,
  sequenceInterval,
}: SwitchFlags): Pick<PowerOptions, "reasonForAccess" | "sequenceInterval"> => ({
  reasonForAccess: reason,
  sequenceInterval,
});
