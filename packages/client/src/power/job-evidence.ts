import type { PowerInterfaceStatus } from "@ccsg/node";
import { recognise } from "./operations.js";
import { StampWatch, stampOf } from "./stamp-watch.js";
import { type Statuses, statusOf } from "./statuses.js";

/** How long a job may show nothing, besides its sequence intervals, before it counts as over. */
const PATIENCE_MS = 30_000;
/**
 * The most that one gap between reads counts towards `PATIENCE_MS`. A longer gap may have hidden an outlet's
 * whole turn.
 */
const LONGEST_GAP_MS = 5000;

/**
 * The state of one interface in a power job. It is `waiting` until its status shows the job, and `running`
 * while the status shows it in progress. It ends as `succeeded`, `failed` or, if the statuses prove neither,
 * `unknown`.
 */
export type PowerState = "waiting" | "running" | "succeeded" | "failed" | "unknown";

/** How far a power job has got on one interface. */
export interface InterfaceProgress {
  readonly interfaceID: string;
  readonly state: PowerState;
  /** Why it failed, or why its result is unknown. */
  readonly failureReason?: string;
}

type Verdict = Omit<InterfaceProgress, "interfaceID">;

export interface JobDescription {
  readonly nodeName: string;
  readonly operation: string | undefined;
  /** The operations that a status may name. */
  readonly known: readonly string[];
  readonly interfaceIDs: readonly string[];
  readonly sequenceInterval: number;
  /** The statuses from just before the start. Without them, only a status seen in progress counts. */
  readonly baseline?: Statuses;
  /** The statuses from a read before `baseline`, far enough back to show whether a time stamp stood still. */
  readonly earlier?: Statuses;
  /** Whether another job may show on its interfaces, so that no status can be called this job's. */
  readonly overlaps?: () => boolean;
}

const isPending = ({ state }: Verdict): boolean => state === "waiting" || state === "running";
const unknown = (failureReason: string): Verdict => ({ state: "unknown", failureReason });

/** Compares two statuses without their time stamps, which may move on every read or not at all. */
const sameResult = (a: PowerInterfaceStatus, b: PowerInterfaceStatus): boolean =>
  a.operation === b.operation &&
  a.successful === b.successful &&
  (a.successful || a.failureReason === b.failureReason);

/**
 * Works out what the statuses prove about one job, since the API has no job IDs. A status counts as this
 * job's once it was seen in progress, or if it shows this operation with another result than before the
 * start. `StampWatch` covers a job that changes only the time stamp.
 */
export class JobEvidence {
  readonly nodeName: string;
  /** The last status of each interface that is known to be this job's. */
  readonly statuses: Map<string, PowerInterfaceStatus> = new Map();
  /** How long the job may show nothing before it counts as over, whether or not a caller waits for it. */
  readonly graceMs: number;
  readonly #job: JobDescription;
  readonly #progress = new Map<string, InterfaceProgress>();
  readonly #stamps = new Map<string, StampWatch>();
  #latest: Statuses = [];
  #readAt: number | undefined;
  #silentMs = 0;

  constructor(job: JobDescription) {
    this.nodeName = job.nodeName;
    this.#job = job;
    for (const interfaceID of job.interfaceIDs) {
      this.#progress.set(interfaceID, { interfaceID, state: "waiting" });
      const [first, second] = [job.earlier, job.baseline].map((read = []) =>
        stampOf(statusOf(read, interfaceID)),
      );
      if (first !== undefined && first === second) this.#stamps.set(interfaceID, new StampWatch(first));
    }
    this.graceMs = PATIENCE_MS + Math.max(0, job.sequenceInterval) * 1000 * (this.#progress.size - 1);
  }

  get interfaces(): InterfaceProgress[] {
    return [...this.#progress.values()];
  }

  count(...states: PowerState[]): number {
    return this.interfaces.filter(({ state }) => states.includes(state)).length;
  }

  get judged(): boolean {
    return !this.interfaces.some(isPending);
  }

  /**
   * Whether the job is over, so that a sign-off can do no harm. An interface with an unknown result is not
   * over while another job is in progress on it, as that job may hide this one.
   */
  get over(): boolean {
    const hidden = ({ interfaceID, state }: InterfaceProgress): boolean =>
      state === "unknown" && statusOf(this.#latest, interfaceID)?.inProgress === true;
    return this.judged && !this.interfaces.some(hidden);
  }

  /**
   * Takes in one read of the statuses, and returns whether any interface changed state. `sessionLost` says
   * that the job's session has ended, as in a restart.
   */
  update(statuses: Statuses, sessionLost = false): boolean {
    const now = Date.now();
    const askedAfter = this.#readAt ?? now;
    this.#silentMs += Math.max(0, Math.min(now - askedAfter, LONGEST_GAP_MS));
    this.#readAt = now;
    this.#latest = statuses;
    const pending = this.interfaces.filter(isPending);
    for (const { interfaceID } of pending) {
      const status = statusOf(statuses, interfaceID);
      const verdict =
        (status && this.#judge(interfaceID, status, sessionLost)) ??
        this.#judgeStamp(interfaceID, sessionLost ? undefined : status, askedAfter);
      if (!verdict) continue;
      this.#progress.set(interfaceID, { interfaceID, ...verdict });
      this.#silentMs = 0;
    }
    if (this.#silentMs >= this.graceMs) {
      const verdict = unknown(
        this.#job.overlaps?.()
          ? "another job was sent to it meanwhile"
          : `its status showed nothing of this job for ${this.graceMs / 1000} s`,
      );
      for (const { interfaceID } of this.interfaces.filter(isPending))
        this.#progress.set(interfaceID, { interfaceID, ...verdict });
    }
    return pending.some(({ interfaceID, state }) => this.#progress.get(interfaceID)?.state !== state);
  }

  /** Judges by the time stamp, for a status that is otherwise the same as before the start. */
  #judgeStamp(id: string, status: PowerInterfaceStatus | undefined, askedAfter: number): Verdict | undefined {
    const { operation, known, overlaps } = this.#job;
    const isOwn =
      operation !== undefined && recognise(status?.operation, known) === operation && !overlaps?.();
    const seen = this.#stamps.get(id)?.see(isOwn ? stampOf(status) : undefined, askedAfter);
    if (seen === "moved") return { state: "waiting" };
    if (!seen || !status) return undefined;
    this.statuses.set(id, status);
    return { state: "succeeded" };
  }

  /** Judges one interface by its status. Returns `undefined` if the status says nothing about this job. */
  #judge(id: string, status: PowerInterfaceStatus, sessionLost: boolean): Verdict | undefined {
    const { operation, known, baseline = [], overlaps } = this.#job;
    if (overlaps?.()) return status.inProgress ? { state: "running" } : undefined;
    const before = statusOf(baseline, id);
    const seen = this.statuses.get(id);
    const named = recognise(status.operation, known);
    const isNamed = named !== undefined && named === operation;
    const isNew = before !== undefined && !sameResult(status, before);

    if (seen) {
      if (status.operation && !isNamed && status.operation !== seen.operation)
        return unknown(`another job (${status.operation}) took its place`);
    } else if (status.inProgress) {
      // An unknown name may be this appliance's word for the operation, unless the status before the start
      // showed that it uses the guide's names.
      const isOthers = named ?? (status.operation && recognise(before?.operation, known));
      if (operation && !isNamed && isOthers) return undefined;
    } else if (!isNamed || !isNew) {
      return undefined;
    }

    this.statuses.set(id, status);
    if (status.inProgress) return { state: "running" };
    // After a restart, the status may be blank or an earlier job's.
    if (sessionLost && !(status.successful && isNamed && isNew)) {
      const said = status.failureReason ? `, and the appliance says "${status.failureReason}"` : "";
      return unknown(`its session ended, as in a restart${said}`);
    }
    if (status.successful) return { state: "succeeded" };
    if (status.successful !== false || !(status.operation || status.failureReason))
      return unknown("the appliance no longer shows the job");
    return { state: "failed", failureReason: status.failureReason || "no reason given" };
  }
}
