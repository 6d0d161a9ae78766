import type { Drift } from "@ccsg/runtime";

/** The outcomes that an operation can have in a survey. {@link Finding.outcome} explains them. */
export const OUTCOMES = ["answered", "drifted", "faulted", "skipped"] as const;

/** What a survey found out about one operation. */
export interface Finding {
  /** The service's short name, such as `node`. */
  readonly service: string;
  readonly operation: string;
  /**
   * `answered` means that the reply fits the WSDL, and `drifted` that it does not. `faulted` means a fault,
   * an HTTP error or no reply. `skipped` means that the operation was not called.
   */
  readonly outcome: (typeof OUTCOMES)[number];
  /** Why it was skipped, what the fault was, or why its reply could not be read. */
  readonly reason?: string;
  /** The differences from the WSDL that a client tolerates. */
  readonly drift?: readonly Drift[];
  /** True if the reply differs from the WSDL so much that the call fails. */
  readonly unreadable?: boolean;
  /** True if the fault is one that the operation declares, as it is for a missing permission. */
  readonly refused?: boolean;
  /** The operation that was to supply this one's input, and gave no result. */
  readonly blockedBy?: string;
}

/** Whether the call gave a result: it answered, or it drifted and could still be read. */
export const hasResult = ({ outcome, unreadable }: Finding): boolean =>
  outcome === "answered" || (outcome === "drifted" && !unreadable);
