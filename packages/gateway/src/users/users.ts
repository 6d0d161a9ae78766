import { Limiter } from "@ccsg/client";
import { messageOf } from "@ccsg/runtime/toolkit";
import type { Limits } from "../limits.js";
import type { Log } from "../log.js";
import { busy } from "../problem.js";
import { Turns } from "../turns.js";
import type { Wait } from "../wait.js";
import { Lockout } from "./lockout.js";
import type { Login } from "./login.js";
import { type SharedConnectOptions, signOn, signOnForTrial } from "./sign-on.js";
import { Slots } from "./slots.js";
import type { User } from "./user.js";

/** Signs users on, keeps one client for each, and signs them off. */
export class Users {
  /** What the appliance told at the last sign-on. */
  apiVersion: string | undefined;
  readonly #limits: Limits;
  readonly #log: Log;
  readonly #open = new Set<User>();
  readonly #closing = new Set<Promise<void>>();
  readonly #lockout = new Lockout();
  /** By account: a sign-on has to know how the last one went, and an appliance may allow one session each. */
  readonly #turns = new Turns();
  readonly #signOns: Limiter;
  readonly #slots: Slots;
  readonly #connection: SharedConnectOptions;
  #looking: Promise<void> | undefined;
  #waiting = 0;

  constructor(connection: SharedConnectOptions, limits: Limits, log: Log) {
    this.#connection = connection;
    this.#limits = limits;
    this.#log = log;
    this.#signOns = new Limiter(limits.concurrency);
    this.#slots = new Slots(limits.concurrency);
  }

  /** Does one request's work as the user whose login this is. */
  async run<Result>(login: Login, work: (user: User) => Promise<Result>, wait?: Wait): Promise<Result> {
    const known = this.#signedOn(login);
    const user =
      known && !known.isDueForRecheck ? known.enter(login.address) : await this.#awaitSignOn(login, wait);
    return work(user).finally(() => user.leave());
  }

  /** For work that has gone on since its request came. Throws if the user may no longer sign on. */
  async confirm(user: User): Promise<void> {
    if (user.isDueForRecheck) await this.#turns.run(user.login.account, () => this.#recheck(user));
    if (user.refusal) throw user.refusal;
  }

  /** For when the gateway stops. */
  dropWaiting(): void {
    for (const { waits } of this.#open) for (const wait of waits) wait.review();
  }

  /** New requests sign on anew, and each open session ends as soon as nothing needs it. */
  retireAll(): void {
    for (const user of this.#open) user.retire();
  }

  /** For when no request is in progress. Waits for each user's power jobs before that user's sign-off. */
  async close(): Promise<void> {
    for (const user of this.#open) void this.#signOff(user);
    await Promise.all(this.#closing);
  }

  #current({ name }: Login): User | undefined {
    return [...this.#open].find((user) => !user.retired && user.login.name === name);
  }

  /** Throws if there is no session for this login, and none may be asked for. */
  #signedOn(login: Login): User | undefined {
    const user = this.#current(login);
    const isRight = user?.login.digest === login.digest;
    // During a pause, telling a stranger that a password is right would let them guess at any speed.
    if (user && isRight && (user.isKnownAt(login.address) || !this.#lockout.pauseMs(login))) return user;
    if (user && !isRight && this.#lockout.pauseMs(login)) user.noteGuess(login);
    this.#lockout.check(login);
    return undefined;
  }

  async #awaitSignOn(login: Login, wait: Wait | undefined): Promise<User> {
    const { maxWaiting, concurrency } = this.#limits;
    if (this.#waiting >= maxWaiting) throw busy(`${maxWaiting} requests are already waiting for a sign-on.`);
    if (this.#waiting++ >= concurrency) wait?.noteQueued();
    try {
      return await this.#turns.run(login.account, async () => {
        const known = this.#signedOn(login);
        if (known?.isDueForRecheck && !known.needed && known.reports.size === 0) {
          // Nothing is lost with this session, and an appliance that allows only one is not in the way.
          await this.#signOff(known);
        } else if (known) {
          await this.#recheck(known);
          return known.enter(login.address);
        }
        return this.#signOns.run(() => this.#signOn(login, known !== undefined));
      });
    } finally {
      this.#waiting--;
    }
  }

  async #recheck(user: User): Promise<void> {
    if (user.refusal) throw user.refusal;
    if (user.isDueForRecheck) await signOnForTrial(user);
  }

  /** A user who `wasSignedOn` is not held up by a pause that others have caused. */
  async #signOn(login: Login, wasSignedOn: boolean): Promise<User> {
    if (!wasSignedOn) this.#lockout.check(login);
    await this.#findEndedConsole();
    this.#toMakeRoomFor(login);
    const user = await signOn(login, {
      connection: this.#connection,
      limits: this.#limits,
      lockout: this.#lockout,
      slots: this.#slots,
      onIdle: (idle) =>
        void this.#turns.run(login.account, async () => (idle.needed ? undefined : this.#signOff(idle))),
    });
    this.apiVersion = user.cc.apiVersion;
    try {
      // Only now, so that a wrong password costs nobody a session.
      const spare = this.#toMakeRoomFor(login);
      this.#current(login)?.retire();
      this.#open.add(user.enter(login.address));
      if (spare) await this.#signOff(spare);
      return user;
    } catch (error) {
      await this.#signOff(user);
      throw error;
    }
  }

  #findEndedConsole(): Promise<void> {
    const isFull = (): boolean =>
      this.#open.size >= this.#limits.maxUsers && [...this.#open].every(({ needed }) => needed);
    const look = async (): Promise<void> => {
      for (const user of [...this.#open].sort((a, b) => a.usedAt - b.usedAt))
        if (isFull()) await user.lookAtConsole();
    };
    this.#looking ??= look().finally(() => {
      this.#looking = undefined;
    });
    return this.#looking;
  }

  /** Whose session has to go, if any. */
  #toMakeRoomFor(login: Login): User | undefined {
    const { maxUsers } = this.#limits;
    if (this.#open.size < maxUsers) return undefined;
    const spare = [...this.#open].filter((user) => !user.needed).sort((a, b) => a.usedAt - b.usedAt);
    if (spare.length === 0) throw busy(`All ${maxUsers} sessions are in use.`);
    return spare.find((user) => user === this.#current(login)) ?? spare[0];
  }

  #signOff(user: User): Promise<void> {
    this.#open.delete(user);
    user.stopTimer();
    const closing = user.cc
      .close()
      .catch((error: unknown) => this.#log.note("warning", `${user.login.name}: ${messageOf(error)}`))
      .finally(() => this.#closing.delete(closing));
    this.#closing.add(closing);
    return closing;
  }
}
