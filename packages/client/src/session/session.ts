import { ignore, isKind } from "../waiting.js";

export type Health = "alive" | "dead" | "unknown";

/** Makes a harmless call that only a dead session is refused. Resolves to false if there is none to make. */
export type Probe = (sessionID: string) => Promise<boolean>;

/** One sign-on, and what is known of it. */
export class Session {
  readonly id: string;
  /** The calls, jobs and reports that need it. */
  holds = 0;
  /** It may own a report that nothing else can delete. */
  mayLeak = false;
  /** The power jobs among its holds, which a sign-off would make fail. */
  jobs = 0;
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
  readonly #probe: Probe;
  readonly #onDead: () => void;

  constructor(id: string, probe: Probe, keepAliveMs: number, onDead: () => void) {
    this.id = id;
    this.#probe = probe;
    this.#onDead = onDead;
    const keepAlive = setInterval(() => {
      if (this.ended && (this.jobs === 0 || this.signedOff)) clearInterval(keepAlive);
      else if (this.holds > 0 && this.idleMs >= keepAliveMs / 2)
        (this.ended ? probe(id) : this.check()).catch(ignore);
    }, keepAliveMs).unref();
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
      if (!(await this.#probe(this.id))) return "unknown";
      this.touch();
      return "alive";
    } catch (error) {
      if (!isKind(error, "fault")) return "unknown";
      this.ended = true;
      this.#onDead();
      return "dead";
    }
  }
}
