import type { Client } from "@ccsg/client";
import type { Limits } from "../limits.js";
import type { PendingRequest } from "../pending-request.js";
import { busy, type Problem } from "../problem.js";
import type { Login } from "./login.js";

/** The most addresses that are remembered as having sent the right password. */
const MOST_ADDRESSES = 64;
/** While sign-ons are paused, such an address still gets in, until it has sent this many wrong passwords. */
const MOST_GUESSES = 10;
/**
 * Asking whether a console's session has expired also keeps it alive. So checks are allowed for `lastsMs`,
 * and then none until `everyMs` has passed, by when an unused session has expired.
 */
const CONSOLE_CHECK = { everyMs: 360_000, lastsMs: 10_000 };
/** How often the gateway checks whether an idle user's power jobs have ended. */
const JOB_CHECK_MS = 1000;

/** Holds one user's client, and tracks how long its session is needed. */
export class User {
  readonly login: Login;
  readonly cc: Client;
  /** The IDs of the reports that this user has run and not deleted, oldest first. */
  readonly reports: Set<unknown> = new Set();
  /** This user's requests whose work has not ended. */
  readonly pendingRequests: Set<PendingRequest>;
  /** When the appliance last accepted the password. */
  verifiedAt: number = Date.now();
  /** Set once the appliance has refused to sign this user on again. */
  refusal: Problem | undefined;
  /**
   * Set when the password or a certificate has changed, or the appliance has refused the user. New requests
   * then get a new client.
   */
  retired = false;
  /** Whether a second sign-on is under way, to check that the user may still sign on. */
  isBeingRechecked = false;
  usedAt: number = Date.now();
  readonly #limits: Limits;
  readonly #onIdle: () => void;
  /**
   * The addresses that sent the right password, each with the digests of its wrong guesses during a pause.
   */
  readonly #addresses = new Map<string, Set<string>>();
  #consoleCheckedAt = Number.NEGATIVE_INFINITY;
  #requests = 0;
  #holds = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(
    login: Login,
    cc: Client,
    pendingRequests: Set<PendingRequest>,
    limits: Limits,
    onIdle: () => void,
  ) {
    this.login = login;
    this.cc = cc;
    this.pendingRequests = pendingRequests;
    this.#limits = limits;
    this.#onIdle = onIdle;
  }

  /** Whether a request, a power job or a console still needs the session. */
  get needed(): boolean {
    return this.#isWorking || Date.now() < this.#consoleUntil;
  }

  get isDueForRecheck(): boolean {
    return Date.now() - this.verifiedAt >= this.#limits.recheckMs;
  }

  /** Whether this address has sent the right password, and not too many wrong ones since. */
  isKnownAt(address: string): boolean {
    return (this.#addresses.get(address)?.size ?? MOST_GUESSES) < MOST_GUESSES;
  }

  noteGuess({ address, digest }: Login): void {
    if (this.isKnownAt(address)) this.#addresses.get(address)?.add(digest);
  }

  /** If only a console needs the session, asks the appliance whether that session has expired. */
  async checkConsole(): Promise<void> {
    const agoMs = Date.now() - this.#consoleCheckedAt;
    if (this.#isWorking || (agoMs > CONSOLE_CHECK.lastsMs && agoMs < CONSOLE_CHECK.everyMs)) return;
    if (agoMs >= CONSOLE_CHECK.everyMs) this.#consoleCheckedAt = Date.now();
    await this.cc.checkUrls();
  }

  /**
   * Lists a request in `pendingRequests` while `work` runs, so that it learns when the user's calls queue or
   * the gateway stops.
   */
  async attend<Result>(pending: PendingRequest, work: () => Promise<Result>): Promise<Result> {
    this.pendingRequests.add(pending);
    pending.dropIfUnwanted();
    return work().finally(() => this.pendingRequests.delete(pending));
  }

  /** Counts a job that was answered with 202 as a request in progress, until the job ends. */
  keepFor(work: Promise<unknown>): void {
    this.#requests++;
    void Promise.allSettled([work]).then(() => this.leave());
  }

  /** Counts a request until `leave` is called. It throws if the user has too many. */
  enter(address: string): this {
    const { maxWaiting } = this.#limits;
    if (this.#requests >= maxWaiting) throw busy(`You already have ${maxWaiting} requests in progress.`);
    this.#requests++;
    // A known address keeps its count of wrong passwords, or the user's own requests would reset a guesser's.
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
  inheritAddresses(previous: User): void {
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

  /** Sets the timer that calls `onIdle` once nothing needs the session. */
  #awaitIdle(leastMs = 0): void {
    this.stopTimer();
    if (this.#requests + this.#holds > 0) return;
    const until = Math.max(this.retired ? 0 : this.usedAt + this.#limits.idleMs, this.#consoleUntil);
    const check = (): void => (this.needed ? this.#awaitIdle(JOB_CHECK_MS) : this.#onIdle());
    this.#timer = setTimeout(check, Math.max(leastMs, until - Date.now())).unref();
  }
}
