import { ignore, isKind } from "../waiting.js";

export type Health = "alive" | "dead" | "unknown";

/** Makes a harmless call that only a dead session is refused. Resolves to false if there is none to make. */
export type Probe = (sessionID: string) => Promise<boolean>;

/** A `job` is a power job, which a sign-off would make fail. A `use` is a call, a report or a console. */
export type Purpose = "use" | "job";

/** Keeps a session signed on. */
export interface Lease {
  readonly session: Session;
  /** Only the first call counts, so nobody can release what another still needs. */
  release(): void;
}

/** What a session needs of those that keep it, and tells them. */
export interface Keeper {
  readonly probe: Probe;
  readonly keepAliveMs: number;
  onDead(session: Session): void;
  onRelease(session: Session): void;
}

/** One sign-on, and what is known of it. */
export class Session {
  readonly id: string;
  /** It may own a report that nothing else can delete. */
  mayLeak = false;
  /** It started a job whose end could not be seen, so it is left to expire. */
  hasUnwatchedJob = false;
  /** When its token last went into a console's or client's URL. A browser's use of that cannot be seen from here. */
  urlAt: number | undefined;
  /** No new call gets it. It may be alive all the same, as two unrelated faults look like its death. */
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

  /** Only `close()` may sign it off. */
  get spared(): boolean {
    return this.urlAt !== undefined || this.hasUnwatchedJob;
  }

  /** By the wall clock, which also counts the time that this machine slept. */
  get idleMs(): number {
    return Date.now() - this.#usedAt;
  }

  touch(): void {
    this.#usedAt = Date.now();
  }

  /** A probe that is already under way may predate the session's death, so callers share the next one. */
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
