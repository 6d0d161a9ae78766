import type { Drift } from "@ccsg/runtime";

export const OUTCOMES = ["answered", "drifted", "faulted", "skipped"] as const;

/** What came of trying one operation. */
export interface Finding {
  readonly service: string;
  readonly operation: string;
  /** `drifted` is a reply that does not fit the WSDL. `faulted` is a fault, an HTTP error, or no reply. */
  readonly outcome: (typeof OUTCOMES)[number];
  /** Why it was skipped, what the fault was, or why its reply could not be read. */
  readonly reason?: string;
  /** The differences from the WSDL that a client tolerates. */
  readonly drift?: readonly Drift[];
  /** The reply has drifted so far that the call fails. */
  readonly unreadable?: boolean;
  /** The fault is the service's own, as it is for a missing permission. */
  readonly refused?: boolean;
  /** The operation that failed, and so gave no input for this one. */
  readonly blockedBy?: string;
}

export const hasResult = ({ outcome, unreadable }: Finding): boolean =>
  outcome === "answered" || (outcome === "drifted" && !unreadable);
