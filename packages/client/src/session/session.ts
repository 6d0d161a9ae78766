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
  ended = false;
  #usedAt = Date.now();
  #probing: Promise<Health> | undefined;
  #nextProbe: Promise<Health> | undefined;
  readonly #probe: Probe;
  readonly #keepAlive: NodeJS.Timeout;

  constructor(id: string, probe: Probe, keepAliveMs: number) {
    this.id = id;
    this.#probe = probe;
    this.#keepAlive = setInterval(() => {
      if (this.holds > 0 && this.idleMs >= keepAliveMs / 2) this.check().catch(ignore);
    }, keepAliveMs).unref();
  }

  /** By the wall clock, which also counts the time that this machine slept. */
  get idleMs(): number {
    return Date.now() - this.#usedAt;
  }

  touch(): void {
    this.#usedAt = Date.now();
  }

  end(): void {
    this.ended = true;
    clearInterval(this.#keepAlive);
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
      this.end();
      return "dead";
    }
  }
}
