import { Limiter } from "@ccsg/client";
import { DEFAULT_TIMEOUT_MS, messageOf } from "@ccsg/runtime/toolkit";
import type { Limits } from "../limits.js";
import type { Log } from "../log.js";
import type { PendingRequest } from "../pending-request.js";
import { busy } from "../problem.js";
import { Turns } from "../turns.js";
import { Attempt } from "./attempt.js";
import { Lockout } from "./lockout.js";
import type { Login } from "./login.js";
import { recheckSignOn, type SharedConnectOptions, signOn } from "./sign-on.js";
import { Slots } from "./slots.js";
import type { User } from "./user.js";

/** Signs users on, keeps one client for each, and signs them off. */
export class Users {
  /** The API version that the appliance reported at the last sign-on. */
  apiVersion: string | undefined;
  readonly #limits: Limits;
  readonly #log: Log;
  readonly #open = new Set<User>();
  readonly #closing = new Set<Promise<void>>();
  readonly #lockout = new Lockout();
  /**
   * Runs each account's sign-ons one at a time. The lockout has to count a failure before the next is sent,
   * and an appliance may allow only one session for each user.
   */
  readonly #turns = new Turns();
  readonly #signOns: Limiter;
  readonly #slots: Slots;
  readonly #connection: SharedConnectOptions;
  /** The sign-ons in progress, by the digest of their login. */
  readonly #attempts = new Map<string, Attempt>();
  readonly #signingOn = new Set<Promise<void>>();
  #consoleChecks: Promise<void> | undefined;

  constructor(connection: SharedConnectOptions, limits: Limits, log: Log) {
    this.#connection = connection;
    this.#limits = limits;
    this.#log = log;
    this.#signOns = new Limiter(limits.concurrency);
    this.#slots = new Slots(limits.concurrency);
  }

  /** Signs the caller on if that is needed, and then runs `work` with their user. */
  async run<Result>(
    login: Login,
    pending: PendingRequest,
    work: (user: User) => Promise<Result>,
  ): Promise<Result> {
    const known = this.#signedOn(login);
    const isCurrent = known && !known.isDueForRecheck && this.#open.has(known);
    const user = isCurrent ? known.enter(login.address) : await this.#awaitSignOn(login, known, pending);
    return work(user).finally(() => user.leave());
  }

  /** Throws if the user may no longer sign on. A long report or a queued power job calls it as it goes. */
  async confirm(user: User): Promise<void> {
    if (user.isDueForRecheck) await this.#turns.run(user.login.account, () => this.#recheck(user));
    if (user.refusal) throw user.refusal;
  }

  /** Drops the requests that have had to queue. It is called when the gateway stops. */
  dropWaiting(): void {
    for (const { pendingRequests } of [...this.#open, ...this.#attempts.values()])
      for (const pending of pendingRequests) pending.dropIfUnwanted();
  }

  /** Retires every client. New requests sign on anew, and each open session ends once nothing needs it. */
  retireAll(): void {
    for (const user of this.#open) user.retire();
  }

  /** Signs each user off after their power jobs have ended. Call it only when no request is in progress. */
  async close(): Promise<void> {
    await Promise.all(this.#signingOn);
    for (const user of this.#open) void this.#signOff(user);
    await Promise.all(this.#closing);
  }

  #current({ name }: Login): User | undefined {
    return [...this.#open].find((user) => !user.retired && user.login.name === name);
  }

  /**
   * Returns the user who is signed on with this login. If there is none, it throws unless the lockout allows
   * a sign-on.
   */
  #signedOn(login: Login): User | undefined {
    const user = this.#current(login) ?? this.#attempts.get(login.digest)?.previous;
    const isRight = user?.login.digest === login.digest;
    // While sign-ons are paused, an unknown address is refused even with the right password. Otherwise a
    // guesser could test passwords without limit, as they are compared here and never reach the appliance.
    if (user && isRight && (user.isKnownAt(login.address) || !this.#lockout.pauseMs(login))) return user;
    if (user && !isRight && this.#lockout.pauseMs(login)) user.noteGuess(login);
    this.#lockout.check(login);
    return undefined;
  }

  #awaitSignOn(login: Login, known: User | undefined, pending: PendingRequest): Promise<User> {
    const { maxWaiting } = this.#limits;
    const shared = this.#attempts.get(login.digest);
    const attempt = shared && !shared.isUnwanted ? shared : this.#startAttempt(login, known);
    if (attempt.waiters >= maxWaiting) throw busy(`You already have ${maxWaiting} requests in progress.`);
    if (this.#slots.isAwaitedBy(login.name)) pending.noteQueued();
    return attempt.join(login.address, pending, this.#connection.timeoutMs ?? DEFAULT_TIMEOUT_MS);
  }

  #startAttempt(login: Login, previous: User | undefined): Attempt {
    const { maxWaiting, concurrency } = this.#limits;
    if (this.#signingOn.size >= maxWaiting) throw busy(`${maxWaiting} sign-ons are already waiting.`);
    const hasQueued = this.#turns.isTaken(login.account) || this.#signingOn.size >= concurrency;
    const attempt = new Attempt(previous, (pendingRequests, unwanted) =>
      this.#turns.run(login.account, () => this.#obtain(login, pendingRequests, unwanted), unwanted),
    );
    attempt.hasQueued = hasQueued;
    this.#attempts.set(login.digest, attempt);
    this.#signingOn.add(attempt.ended);
    void attempt.ended.then(() => {
      this.#signingOn.delete(attempt.ended);
      if (this.#attempts.get(login.digest) === attempt) this.#attempts.delete(login.digest);
    });
    return attempt;
  }

  /**
   * Resolves to the login's user, rechecked or newly signed on, and to a function that releases the hold on
   * their session.
   */
  async #obtain(
    login: Login,
    pendingRequests: Set<PendingRequest>,
    unwanted: AbortSignal,
  ): Promise<[User, () => void]> {
    const current = this.#current(login);
    const known = current?.login.digest === login.digest ? current : undefined;
    if (known && (!known.isDueForRecheck || known.needed || known.reports.size > 0)) {
      const release = known.hold();
      await this.#recheck(known).catch((error: unknown) => {
        release();
        throw error;
      });
      return [known, release];
    }
    // Nothing needs the old session, so it is signed off first, in case the appliance allows only one.
    if (known) await this.#signOff(known);
    return this.#signOns.run(() => this.#signOn(login, pendingRequests, known), unwanted);
  }

  async #recheck(user: User): Promise<void> {
    if (user.refusal) throw user.refusal;
    if (user.isDueForRecheck) await recheckSignOn(user);
  }

  /**
   * Signs a user on, and holds the session. A user who was signed on before skips the lockout, so that a
   * pause that others have caused does not hold them up.
   */
  async #signOn(
    login: Login,
    pendingRequests: Set<PendingRequest>,
    previous: User | undefined,
  ): Promise<[User, () => void]> {
    if (!previous) this.#lockout.check(login);
    await this.#findEndedConsole();
    // This throws if there can be no room, before a sign-on is spent on it.
    this.#userToEvictFor(login);
    const user = await signOn(login, pendingRequests, {
      confirm: (switching) => this.confirm(switching),
      connection: this.#connection,
      limits: this.#limits,
      lockout: this.#lockout,
      slots: this.#slots,
      onIdle: (idle) =>
        void this.#turns.run(login.account, async () => (idle.needed ? undefined : this.#signOff(idle))),
    });
    this.apiVersion = user.cc.apiVersion;
    try {
      // Another user is signed off only now, so that a wrong password cannot end anyone's session.
      const spare = this.#userToEvictFor(login);
      this.#current(login)?.retire();
      if (previous) user.inheritAddresses(previous);
      const release = user.hold();
      this.#open.add(user);
      if (spare) await this.#signOff(spare);
      return [user, release];
    } catch (error) {
      await this.#signOff(user);
      throw error;
    }
  }

  /**
   * If every session is needed, checks those of consoles, least recently used first, until one has expired.
   */
  #findEndedConsole(): Promise<void> {
    const isFull = (): boolean =>
      this.#open.size >= this.#limits.maxUsers && [...this.#open].every(({ needed }) => needed);
    const check = async (): Promise<void> => {
      for (const user of [...this.#open].sort((a, b) => a.usedAt - b.usedAt))
        if (isFull()) await user.checkConsole();
    };
    this.#consoleChecks ??= check().finally(() => {
      this.#consoleChecks = undefined;
    });
    return this.#consoleChecks;
  }

  /** Returns the user to sign off if all sessions are taken. It throws if every session is needed. */
  #userToEvictFor(login: Login): User | undefined {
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
