import type { Client } from "@ccsg/client";
import type { Limits } from "../limits.js";
import { busy, type Problem } from "../problem.js";
import type { Wait } from "../wait.js";
import type { Login } from "./login.js";

const MOST_ADDRESSES = 64;
/** So many wrong passwords may come from a known address during a pause, before it is a stranger's. */
const MOST_GUESSES = 10;
/** A look at a console's session keeps it alive, so the next waits until it could have expired. */
const CONSOLE_LOOK = { everyMs: 360_000, lastsMs: 10_000 };
/** How often an idle user's power jobs are looked at. */
const JOB_CHECK_MS = 1000;

/** One user's client, and how long it is needed. */
export class User {
  readonly login: Login;
  readonly cc: Client;
  /** The IDs of the reports that this user has run and not deleted, oldest first. */
  readonly reports: Set<unknown> = new Set();
  /** Those of this user's work in progress. */
  readonly waits: Set<Wait>;
  /** When the appliance last accepted the password. */
  verifiedAt: number = Date.now();
  /** Set once the appliance has refused to sign this user on again. */
  refusal: Problem | undefined;
  /** Its password or a certificate is out of date, so no new request gets it. */
  retired = false;
  /** A second sign-on is under way, which checks that the user still may. */
  isOnTrial = false;
  usedAt: number = Date.now();
  readonly #limits: Limits;
  readonly #onIdle: () => void;
  /** Where the right password has come from, with the wrong ones that have come from there during a pause. */
  readonly #addresses = new Map<string, Set<string>>();
  #lookedAt = Number.NEGATIVE_INFINITY;
  #requests = 0;
  #holds = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(login: Login, cc: Client, waits: Set<Wait>, limits: Limits, onIdle: () => void) {
    this.login = login;
    this.cc = cc;
    this.waits = waits;
    this.#limits = limits;
    this.#onIdle = onIdle;
  }

  /** Whether a sign-off would cut something off. */
  get needed(): boolean {
    return this.#isWorking || Date.now() < this.#consoleUntil;
  }

  get isDueForRecheck(): boolean {
    return Date.now() - this.verifiedAt >= this.#limits.recheckMs;
  }

  isKnownAt(address: string): boolean {
    return (this.#addresses.get(address)?.size ?? MOST_GUESSES) < MOST_GUESSES;
  }

  noteGuess({ address, digest }: Login): void {
    if (this.isKnownAt(address)) this.#addresses.get(address)?.add(digest);
  }

  /** Finds out whether the console that alone keeps this user signed on has ended. */
  async lookAtConsole(): Promise<void> {
    const agoMs = Date.now() - this.#lookedAt;
    if (this.#isWorking || (agoMs > CONSOLE_LOOK.lastsMs && agoMs < CONSOLE_LOOK.everyMs)) return;
    if (agoMs >= CONSOLE_LOOK.everyMs) this.#lookedAt = Date.now();
    await this.cc.checkUrls();
  }

  /** Runs work that is dropped if it queues and its callers leave. */
  async attend<Result>(wait: Wait, work: () => Promise<Result>): Promise<Result> {
    this.waits.add(wait);
    wait.review();
    return work().finally(() => this.waits.delete(wait));
  }

  /** Counts work that outlives its request as one in progress. */
  keepFor(work: Promise<unknown>): void {
    this.#requests++;
    void Promise.allSettled([work]).then(() => this.leave());
  }

  enter(address: string): this {
    const { maxWaiting } = this.#limits;
    if (this.#requests >= maxWaiting) throw busy(`You already have ${maxWaiting} requests in progress.`);
    this.#requests++;
    // Its owner's own requests must not wipe out the count of guesses.
    if (!this.isKnownAt(address) && (this.#addresses.has(address) || this.#addresses.size < MOST_ADDRESSES))
      this.#addresses.set(address, new Set());
    this.stopTimer();
    return this;
  }

  /** Keeps the session until the returned function is called, without counting as a request. */
  hold(): () => void {
    this.#holds++;
    this.stopTimer();
    return () => {
      this.#holds--;
      this.#awaitIdle();
    };
  }

  /** Takes over what is known of the addresses of the same login. */
  succeed(previous: User): void {
    for (const [address, guesses] of previous.#addresses) this.#addresses.set(address, guesses);
  }

  leave(): void {
    this.#requests--;
    this.usedAt = Date.now();
    this.#awaitIdle();
  }

  retire(): void {
    this.retired = true;
    this.#awaitIdle();
  }

  stopTimer(): void {
    clearTimeout(this.#timer);
  }

  get #isWorking(): boolean {
    return this.#requests + this.#holds > 0 || this.cc.runningPowerJobs.length > 0;
  }

  get #consoleUntil(): number {
    return (this.cc.lastUrlAt ?? Number.NEGATIVE_INFINITY) + this.#limits.consoleMs;
  }

  #awaitIdle(leastMs = 0): void {
    this.stopTimer();
    if (this.#requests + this.#holds > 0) return;
    const until = Math.max(this.retired ? 0 : this.usedAt + this.#limits.idleMs, this.#consoleUntil);
    const check = (): void => (this.needed ? this.#awaitIdle(JOB_CHECK_MS) : this.#onIdle());
    this.#timer = setTimeout(check, Math.max(leastMs, until - Date.now())).unref();
  }
}
