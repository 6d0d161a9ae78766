import { type ConnectOptions, connect, Limiter } from "@ccsg/client";
import { CcsgError, type Interceptor } from "@ccsg/runtime";
import { isDeclaredFault, messageOf } from "@ccsg/runtime/toolkit";
import type { Limits } from "../limits.js";
import { busy, failureOfCall, type Problem } from "../problem.js";
import { Turns } from "../turns.js";
import { Lockout } from "./lockout.js";
import type { Login } from "./login.js";
import { User } from "./user.js";

/** What the clients of all users have in common. */
export type SharedConnectOptions = Omit<ConnectOptions, keyof Login["credentials"]>;

/** Signs users on, keeps one client for each, and signs them off. */
export class Users {
  readonly #connection: SharedConnectOptions;
  readonly #limits: Limits;
  readonly #log: (line: string) => void;
  readonly #open = new Set<User>();
  readonly #closing = new Set<Promise<void>>();
  readonly #lockout = new Lockout();
  /** By account: a sign-on has to know how the last one went, and an appliance may allow one session each. */
  readonly #turns = new Turns();
  readonly #signOns: Limiter;
  readonly #requests: Limiter;
  #waiting = 0;

  constructor(connection: SharedConnectOptions, limits: Limits, log: (line: string) => void) {
    this.#connection = connection;
    this.#limits = limits;
    this.#log = log;
    this.#signOns = new Limiter(limits.concurrency);
    this.#requests = new Limiter(limits.concurrency);
  }

  /** Does one request's work as the user whose login this is. */
  async run<Result>(login: Login, address: string, work: (user: User) => Promise<Result>): Promise<Result> {
    const user = this.#signedOn(login, address) ?? (await this.#awaitSignOn(login, address));
    try {
      return await work(user);
    } catch (error) {
      const forWantOfSession =
        error instanceof CcsgError && error.kind === "session" && !error.outcomeUnknown;
      throw (forWantOfSession && user.refusal) || error;
    } finally {
      user.leave();
    }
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
  #signedOn(login: Login, address: string): User | undefined {
    const user = this.#current(login);
    // During a pause, telling a stranger that a password is right would let them guess at any speed.
    if (user?.login.digest === login.digest && (user.addresses.has(address) || !this.#lockout.pauseMs(login)))
      return user.enter(address);
    this.#lockout.check(login);
    return undefined;
  }

  async #awaitSignOn(login: Login, address: string): Promise<User> {
    const { maxWaiting } = this.#limits;
    if (this.#waiting >= maxWaiting) throw busy(`${maxWaiting} requests are already waiting for a sign-on.`);
    this.#waiting++;
    try {
      return await this.#turns.run(
        login.account,
        async () => this.#signedOn(login, address) ?? this.#signOns.run(() => this.#signOn(login, address)),
      );
    } finally {
      this.#waiting--;
    }
  }

  async #signOn(login: Login, address: string): Promise<User> {
    this.#lockout.check(login);
    this.#toMakeRoomFor(login);
    const user = await this.#connect(login);
    try {
      // Only now, so that a wrong password costs nobody a session.
      const spare = this.#toMakeRoomFor(login);
      this.#current(login)?.retire();
      this.#open.add(user.enter(address));
      if (spare) await this.#signOff(spare);
      return user;
    } catch (error) {
      await this.#signOff(user);
      throw error;
    }
  }

  /** Whose session has to go, if any. */
  #toMakeRoomFor(login: Login): User | undefined {
    const { maxUsers } = this.#limits;
    if (this.#open.size < maxUsers) return undefined;
    const spare = [...this.#open].filter((user) => !user.needed).sort((a, b) => a.usedAt - b.usedAt);
    if (spare.length === 0) throw busy(`All ${maxUsers} sessions are in use.`);
    return spare.find((user) => user === this.#current(login)) ?? spare[0];
  }

  async #connect(login: Login): Promise<User> {
    let user: User | undefined;
    let failure: Problem | undefined;
    // It also sees the sign-ons with which the client replaces a session.
    const watch: Interceptor = (next) => async (call) => {
      try {
        return await this.#requests.run(() => next(call), call.options.signal);
      } catch (error) {
        if (call.operation.name !== "signOn" || !(error instanceof CcsgError) || error.kind !== "fault")
          throw error;
        const refused = isDeclaredFault(error, call.operation);
        failure = failureOfCall(error, refused ? { status: 401, kind: "session" } : { status: 502 });
        this.#lockout.record(login, failure);
        if (user && refused) Object.assign(user, { refusal: failure }).retire();
        throw error;
      }
    };
    const cc = await connect({ ...this.#connection, ...login.credentials, interceptors: [watch] }).catch(
      (error: unknown) => {
        if (!(error instanceof CcsgError)) throw error;
        // Whatever became of the sign-on, the caller's own operation was not sent.
        const status = error.kind === "timeout" ? 504 : 502;
        throw (
          (error.kind === "fault" && failure) ||
          failureOfCall(error, { status, members: { outcomeUnknown: false } })
        );
      },
    );
    const made = new User(login, cc, this.#limits, () => {
      void this.#turns.run(login.account, async () => (made.needed ? undefined : this.#signOff(made)));
    });
    user = made;
    return made;
  }

  #signOff(user: User): Promise<void> {
    this.#open.delete(user);
    user.stopTimer();
    const closing = user.cc
      .close()
      .catch((error: unknown) => this.#log(`warning: ${user.login.name}: ${messageOf(error)}`))
      .finally(() => this.#closing.delete(closing));
    this.#closing.add(closing);
    return closing;
  }
}
