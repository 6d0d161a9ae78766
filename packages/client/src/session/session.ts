import { ignore, isKind } from "../waiting.js";

export type Health = "alive" | "dead" | "unknown";

/**
 * Checks the session with a harmless read. A dead session gets a fault. Resolves to false if the appliance
 * understands no such read.
 */
export type Probe = (sessionID: string) => Promise<boolean>;

/**
 * Why a session is leased. A `job` is a power job, which a sign-off would make fail. A `use` is a call, a
 * report, a console or `withSession`.
 */
export type Purpose = "use" | "job";

/**
 * A claim on a session, which keeps it alive until the lease is released. Whatever needs a session takes one,
 * and only the session counts them. Only a forced `close()` signs off a session that a job has leased.
 */
export interface Lease {
  readonly session: Session;
  /** Ends the lease. Further calls do nothing, so they cannot release someone else's lease. */
  release(): void;
}

/** The owner of a session. It supplies the probe, and is told when the session dies or a lease ends. */
export interface Keeper {
  readonly probe: Probe;
  readonly keepAliveMs: number;
  onDead(session: Session): void;
  onRelease(session: Session): void;
}

/** One sign-on, and what is known of it. */
export class Session {
  readonly id: string;
  /** Whether the session may hold a report that only a sign-off can remove. */
  mayLeak = false;
  /** Whether it started a job whose end the client could not see. Such a session is left to expire. */
  hasUnwatchedJob = false;
  /**
   * When its token last went into a console or client URL. The client cannot see whether a browser is using
   * that URL.
   */
  urlAt: number | undefined;
  /**
   * Whether the client has stopped using it for new calls. It may still be alive on the appliance, because
   * two unrelated faults in a row look like a dead session.
   */
  ended = false;
  signedOff = false;
  #usedAt = Date.now();
  #probing: Promise<Health> | undefined;
  #nextProbe: Promise<Health> | undefined;
  readonly #leases: Record<Purpose, number> = { use: 0, job: 0 };
  readonly #keeper: Keeper;

  constructor(id: string, keeper: Keeper) {
    this.id = id;
    this.#keeper = keeper;
    const { probe, keepAliveMs } = keeper;
    const keepAlive = setInterval(() => {
      if (this.ended && (!this.hasJobs || this.signedOff)) clearInterval(keepAlive);
      else if (this.isLeased && this.idleMs >= keepAliveMs / 2)
        (this.ended ? probe(id) : this.check()).catch(ignore);
    }, keepAliveMs).unref();
  }

  lease(purpose: Purpose): Lease {
    this.#leases[purpose]++;
    let released = false;
    return {
      session: this,
      release: () => {
        if (released) return;
        released = true;
        this.#leases[purpose]--;
        this.#keeper.onRelease(this);
      },
    };
  }

  get isLeased(): boolean {
    return this.#leases.use > 0 || this.hasJobs;
  }

  get hasJobs(): boolean {
    return this.#leases.job > 0;
  }

  /** Whether only `close()` may sign it off, because a browser or an unwatched job may still need it. */
  get spared(): boolean {
    return this.urlAt !== undefined || this.hasUnwatchedJob;
  }

  /**
   * The time since its last use. This goes by the wall clock, so it includes time that the computer slept.
   */
  get idleMs(): number {
    return Date.now() - this.#usedAt;
  }

  touch(): void {
    this.#usedAt = Date.now();
  }

  /**
   * Asks the appliance whether the session is alive. A probe that is already under way may have been answered
   * before the session died, so callers who arrive meanwhile share the next probe.
   */
  check(): Promise<Health> {
    if (this.ended) return Promise.resolve("dead");
    if (!this.#probing) {
      this.#probing = this.#ask().finally(() => {
        this.#probing = undefined;
      });
      return this.#probing;
    }
    this.#nextProbe ??= this.#probing.then(() => {
      this.#nextProbe = undefined;
      return this.check();
    });
    return this.#nextProbe;
  }

  async #ask(): Promise<Health> {
    try {
      if (!(await this.#keeper.probe(this.id))) return "unknown";
      this.touch();
      return "alive";
    } catch (error) {
      if (!isKind(error, "fault")) return "unknown";
      this.ended = true;
      this.#keeper.onDead(this);
      return "dead";
    }
  }
}
