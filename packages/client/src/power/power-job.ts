import type { PowerInterfaceStatus } from "@ccsg/node";

const KNOWN_OPERATIONS = ["power on", "power off", "power cycle", "graceful shutdown", "suspend"];

export type PowerState = "waiting" | "running" | "succeeded" | "failed";

export interface InterfaceProgress {
  readonly interfaceID: string;
  readonly state: PowerState;
  readonly failureReason?: string;
}

/** A node's power statuses by interface ID. */
export type Statuses = ReadonlyMap<string, PowerInterfaceStatus>;

const sameJob = (a: PowerInterfaceStatus, b: PowerInterfaceStatus | undefined): boolean =>
  a.operation === b?.operation &&
  a.successful === b.successful &&
  a.failureReason === b.failureReason &&
  a.timeStamp?.getTime() === b.timeStamp?.getTime();

/** The API has no job IDs, so this works out which statuses are this job's. */
export class PowerJob {
  readonly nodeName: string;
  /** The last status of each interface that is known to be this job's. */
  readonly statuses: Map<string, PowerInterfaceStatus> = new Map();
  readonly #operation: string;
  readonly #baseline: Statuses | undefined;
  readonly #progress = new Map<string, InterfaceProgress>();

  /** Without a `baseline` from before the job, only a status seen in progress counts. */
  constructor(nodeName: string, operation: string, interfaceIDs: readonly string[], baseline?: Statuses) {
    this.nodeName = nodeName;
    this.#operation = operation;
    this.#baseline = baseline;
    for (const interfaceID of interfaceIDs)
      this.#progress.set(interfaceID, { interfaceID, state: "waiting" });
  }

  get interfaces(): InterfaceProgress[] {
    return [...this.#progress.values()];
  }

  count(...states: PowerState[]): number {
    return this.interfaces.filter(({ state }) => states.includes(state)).length;
  }

  /** Returns whether anything changed. */
  update(statuses: Statuses): boolean {
    let changed = false;
    for (const { interfaceID, state } of this.interfaces) {
      if (state === "succeeded" || state === "failed") continue;
      const next = this.#judge(interfaceID, state, statuses.get(interfaceID));
      this.#progress.set(interfaceID, { interfaceID, ...next });
      changed ||= next.state !== state;
    }
    return changed;
  }

  #judge(
    id: string,
    state: PowerState,
    status?: PowerInterfaceStatus,
  ): Omit<InterfaceProgress, "interfaceID"> {
    if (!status) return { state: "failed", failureReason: "the node no longer has this interface" };
    // How an appliance spells the operation here is not documented, so only a known name rules a status out.
    const operation = status.operation?.toLowerCase() ?? "";
    if (operation !== this.#operation && KNOWN_OPERATIONS.includes(operation)) {
      if (state === "waiting") return { state };
      return {
        state: "failed",
        failureReason: `another job (${operation}) took its place, so its result is unknown`,
      };
    }
    const differs = this.#baseline && !sameJob(status, this.#baseline.get(id));
    if (state === "waiting" && !status.inProgress && !differs) return { state };
    this.statuses.set(id, status);
    if (status.inProgress) return { state: "running" };
    if (status.successful) return { state: "succeeded" };
    return { state: "failed", failureReason: status.failureReason || "no reason given" };
  }
}
