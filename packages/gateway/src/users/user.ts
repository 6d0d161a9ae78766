import type { Client } from "@ccsg/client";
import type { Limits } from "../limits.js";
import { busy, type Problem } from "../problem.js";
import type { Wait } from "../wait.js";
import type { Login } from "./login.js";

const MOST_ADDRESSES = 64;
/** How many wrong passwords a known address may send during a pause before it counts as unknown. */
const MOST_GUESSES = 10;
/**
 * How often a console's session may be checked. A check keeps the session alive, so the next waits until it
 * could have expired. Checks within `lastsMs` of the first count as the same one.
 */
const CONSOLE_LOOK = { everyMs: 360_000, lastsMs: 10_000 };
/** How often the gateway checks whether an idle user's power jobs have ended. */
const JOB_CHECK_MS = 1000;

/** Holds one user's client, and tracks how long its session is needed. */
export class User {
  readonly login: Login;
  readonly cc: Client;
  /** The IDs of the reports that this user has run and not deleted, oldest first. */
  readonly reports: Set<unknown> = new Set();
  /** The waits of this user's work in progress. */
  readonly waits: Set<Wait>;
  /** When the appliance last accepted the password. */
  verifiedAt: number = Date.now();
  /** Set once the appliance has refused to sign this user on again. */
  refusal: Problem | undefined;
  /** Whether the password or a certificate is out of date. A retired client gets no new requests. */
  retired = false;
  /** Whether a second sign-on is under way, to check that the user may still sign on. */
  isOnTrial = false;
  usedAt: number = Date.now();
  readonly #limits: Limits;
  readonly #onIdle: () => void;
  /**
   * The addresses that sent the right password, each with the digests of its wrong guesses during a pause.
   */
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

  /** Checks whether the user's console has ended, if only the console keeps them signed on. */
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

  /** Counts work that outlives its request as a request in progress, until the work ends. */
  keepFor(work: Promise<unknown>): void {
    this.#requests++;
    void Promise.allSettled([work]).then(() => this.leave());
  }

  enter(address: string): this {
    const { maxWaiting } = this.#limits;
    if (this.#requests >= maxWaiting) throw busy(`You already have ${maxWaiting} requests in progress.`);
    this.#requests++;
    // A request from an address that is still known must not reset its count of guesses.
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

  /** Copies the known addresses and their guesses from the previous client of the same login. */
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
