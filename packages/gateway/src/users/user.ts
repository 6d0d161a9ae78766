import type { Client } from "@ccsg/client";
import type { Limits } from "../limits.js";
import { busy, type Problem } from "../problem.js";
import type { Login } from "./login.js";

const MOST_ADDRESSES = 64;
/** How often an idle user's power jobs are looked at. */
const JOB_CHECK_MS = 1000;

/** One user's client, and how long it is needed. */
export class User {
  readonly login: Login;
  readonly cc: Client;
  /** The IDs of the reports that this user has run and not deleted, oldest first. */
  readonly reports: Set<unknown> = new Set();
  /** Where the right password has come from. */
  readonly addresses: Set<string> = new Set();
  /** Set once the appliance has refused to sign this user on again. */
  refusal: Problem | undefined;
  /** Its password is out of date, so no new request gets it. */
  retired = false;
  usedAt: number = Date.now();
  readonly #limits: Limits;
  readonly #onIdle: () => void;
  #requests = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(login: Login, cc: Client, limits: Limits, onIdle: () => void) {
    this.login = login;
    this.cc = cc;
    this.#limits = limits;
    this.#onIdle = onIdle;
  }

  /** Whether a sign-off would cut something off. */
  get needed(): boolean {
    return this.#requests > 0 || this.cc.runningPowerJobs.length > 0 || Date.now() < this.#consoleUntil;
  }

  enter(address: string): this {
    const { maxWaiting } = this.#limits;
    if (this.#requests >= maxWaiting) throw busy(`You already have ${maxWaiting} requests in progress.`);
    this.#requests++;
    if (this.addresses.size < MOST_ADDRESSES) this.addresses.add(address);
    this.stopTimer();
    return this;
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

  get #consoleUntil(): number {
    return (this.cc.lastUrlAt ?? Number.NEGATIVE_INFINITY) + this.#limits.consoleMs;
  }

  #awaitIdle(leastMs = 0): void {
    this.stopTimer();
    if (this.#requests > 0) return;
    const until = Math.max(this.retired ? 0 : this.usedAt + this.#limits.idleMs, this.#consoleUntil);
    const check = (): void => (this.needed ? this.#awaitIdle(JOB_CHECK_MS) : this.#onIdle());
    this.#timer = setTimeout(check, Math.max(leastMs, until - Date.now())).unref();
  }
}
