import { CcsgError } from "@ccsg/runtime";
import {
  isBag,
  isDeclaredFault,
  type ProbeName,
  restate,
  sessionInput,
  signOffName,
} from "@ccsg/runtime/toolkit";
import type { ConnectOptions, Settings } from "../options.js";
import { abortable, anyOf, ignore, isKind, sleep, throwIfAborted } from "../waiting.js";
import { probe } from "./handshake.js";
import { closedError, type Sender } from "./sender.js";
import { type Lease, type Purpose, Session } from "./session.js";

type Account = Pick<ConnectOptions, "username" | "password" | "remoteModule">;

/** The pause after a sign-on got a fault. It doubles each time, as faults may count against the account. */
const FIRST_PAUSE_MS = 500;
const LONGEST_PAUSE_MS = 60_000;
/** How many sessions are kept for `close()` to sign off. Older ones have expired, or will. */
const MOST_KEPT = 32;

const textsIn = (value: unknown): unknown[] =>
  isBag(value) || Array.isArray(value) ? Object.values(value).flatMap(textsIn) : [value];

/** Keeps one session for all callers, and replaces it when it is dead, idle or may hold a leaked report. */
export class Sessions {
  /** The read that tells a live session from a dead one, if the appliance understands any. */
  probeName: ProbeName | undefined;
  readonly #sender: Sender;
  readonly #account: Account;
  readonly #settings: Settings;
  /** The sessions that have not been signed off: the current one, and any that a job or a URL may need. */
  readonly #open = new Set<Session>();
  /** The sessions that may hold a report, and whose sign-off was lost on the network. */
  readonly #stranded = new Set<Session>();
  readonly #closed = new AbortController();
  #current: Session | undefined;
  #signingOn: Promise<void> | undefined;
  #retiring: Promise<unknown> | undefined;
  #rejection: CcsgError | undefined;
  #faults = 0;
  #pausedUntil = 0;

  constructor(sender: Sender, { username, password, remoteModule }: Account, settings: Settings) {
    this.#sender = sender;
    this.#account = { username, password, remoteModule };
    this.#settings = settings;
  }

  /** Whether no call can get a session any more, because a sign-on was refused or the client is closed. */
  get refused(): boolean {
    return this.#rejection !== undefined || this.#closed.signal.aborted;
  }

  get lastUrlAt(): number | undefined {
    return [...this.#open].findLast(({ urlAt }) => urlAt !== undefined)?.urlAt;
  }

  /** Forgets the URLs of sessions that the appliance has ended. For a live one, the check counts as a use. */
  async checkUrls(): Promise<void> {
    for (const session of [...this.#open].filter(({ urlAt }) => urlAt !== undefined)) {
      // Ask twice: one fault may be unrelated, and acting on it could end someone's live console.
      const asked = this.probe(session.id).catch(() => this.probe(session.id));
      await asked.catch((error: unknown) => {
        if (isKind(error, "fault")) Object.assign(session, { urlAt: undefined, ended: true });
      });
    }
  }

  /** Finds the session whose ID appears anywhere in a value, such as a call's input. */
  within(value: unknown): Session | undefined {
    const texts = textsIn(value);
    return [...this.#open, this.#current].find((session) => session && texts.includes(session.id));
  }

  /** Leases the current session, after signing on if there is none. */
  async lease(purpose: Purpose, signal?: AbortSignal): Promise<Lease> {
    const idle = this.#current;
    if (idle && !idle.isLeased && idle.idleMs >= this.#settings.idleMs) {
      if (!idle.spared || (await abortable(idle.check(), signal)) !== "alive") this.#giveUp(idle);
    }
    for (;;) {
      if (this.#closed.signal.aborted) throw closedError();
      if (this.#current && !this.#current.ended) return this.#current.lease(purpose);
      if (this.#rejection) throw this.#rejection;
      if (!this.#signingOn && Date.now() < this.#pausedUntil) {
        await this.#pause(signal);
        continue;
      }
      this.#signingOn ??= this.#signOn().finally(() => {
        this.#signingOn = undefined;
      });
      await abortable(this.#signingOn, signal);
    }
  }

  /** Signs off every open session. Without `force`, one that a power job may need is left to expire. */
  async close(force: boolean): Promise<void> {
    this.#closed.abort();
    await this.#signingOn?.catch(ignore);
    await this.#retiring;
    await this.#signOffStranded();
    const closing = [...this.#open].map(async (session) => {
      const isNeeded = session.hasJobs || session.hasUnwatchedJob;
      try {
        if (!session.signedOff && (force || !isNeeded)) await this.#signOff(session);
      } catch (error) {
        // The sign-off of an expired session is refused too, and that does not count as a failure.
        if (!(error instanceof CcsgError) || (await session.check()) !== "alive") return;
        const advice =
          error.kind === "fault" ? " For a remote user, set remoteModule (--remote-module)." : "";
        throw restate(error, `${error.message} The session stays open until it expires.${advice}`);
      } finally {
        session.ended = true;
      }
    });
    await Promise.allSettled(closing);
    await Promise.all(closing);
  }

  async #pause(signal: AbortSignal | undefined): Promise<void> {
    const until = this.#pausedUntil;
    const stop = anyOf(this.#closed.signal, signal);
    await sleep(Math.min(until - Date.now(), LONGEST_PAUSE_MS), stop).catch(ignore);
    throwIfAborted(signal);
    if (this.#pausedUntil === until) this.#pausedUntil = 0;
  }

  async #signOn(): Promise<void> {
    // Old sessions are signed off first, as an appliance can be set to allow each user only one.
    await this.#retiring;
    await this.#signOffStranded();
    try {
      this.#adopt(await this.#sender.catalog.ensuring("auth", "signOn", () => this.#sendSignOn()));
      this.#faults = 0;
    } catch (error) {
      if (!isKind(error, "fault") || !this.#current) throw error;
      if (!isDeclaredFault(error, this.#sender.catalog.any("auth", "signOn").operation)) {
        this.#pausedUntil = Date.now() + Math.min(FIRST_PAUSE_MS * 2 ** this.#faults++, LONGEST_PAUSE_MS);
        throw error;
      }
      this.#rejection = new CcsgError(
        "session",
        `Signing on again was refused, and is not retried because the account could get locked. Check the password and call connect() again. ${error.message}`,
        { cause: error, code: error.code, exception: error.exception },
      );
      throw this.#rejection;
    }
  }

  #adopt(id: string): void {
    const session = new Session(id, {
      probe: (sessionID) => this.probe(sessionID),
      keepAliveMs: this.#settings.keepAliveMs,
      onDead: (dead) => this.#giveUp(dead),
      onRelease: (released) => this.#afterRelease(released),
    });
    this.#current = session;
    for (const old of [...this.#open].slice(0, -MOST_KEPT)) if (!old.hasJobs) this.#open.delete(old);
    this.#open.add(session);
  }

  /**
   * Sends the sign-on. If the appliance turns it away because its WSDL has changed, no session was made, so
   * it is safe to send the sign-on again in its new form.
   */
  async #sendSignOn(): Promise<string> {
    const { catalog } = this.#sender;
    const { username, password } = this.#account;
    const { operation } = catalog.any("auth", "signOn");
    const send = (): Promise<string> => this.#send("signOn", { username, password }) as Promise<string>;
    return send().catch((error: unknown) => {
      const turnedAway =
        error instanceof CcsgError &&
        (error.faultCode === "Client" || error.status === 404) &&
        !isDeclaredFault(error, operation);
      if (turnedAway && catalog.any("auth", "signOn").operation !== operation) return send();
      throw error;
    });
  }

  async probe(sessionID: string): Promise<boolean> {
    if (!this.probeName) return false;
    await probe(this.#sender, this.probeName, sessionID);
    return true;
  }

  async #signOff(session: Session): Promise<void> {
    session.signedOff = true;
    await this.#send("signOff", { username: signOffName(this.#account), sessionID: session.id });
  }

  /**
   * Signs off the sessions whose sign-off was lost. It runs before each sign-on and on closing. Only a
   * session that still answers gets one: its first sign-off was not carried out, so no write happens twice.
   */
  async #signOffStranded(): Promise<void> {
    for (const session of this.#stranded) {
      try {
        if (await this.probe(session.id)) await this.#signOff(session);
      } catch (error) {
        if (!isKind(error, "fault")) return;
      }
      this.#stranded.delete(session);
    }
  }

  async #send(operation: "signOn" | "signOff", values: Record<string, string>): Promise<unknown> {
    const target = this.#sender.catalog.any("auth", operation);
    return this.#sender.send(target, sessionInput(target.operation, values));
  }

  #afterRelease(session: Session): void {
    if (session.ended || (!session.isLeased && session.mayLeak && !session.spared)) this.#giveUp(session);
  }

  /**
   * Stops using a session, and signs it off. Even a session that seems dead gets a sign-off, because two
   * unrelated faults in a row look like a dead session.
   *
   * While the session has power jobs, the sign-off is put off: the release of each lease calls this again. A
   * session that has handed out a console or client URL, or has an unwatched job, is left to `close()`.
   */
  #giveUp(session: Session): void {
    session.ended = true;
    if (session.hasJobs || session.spared || this.#closed.signal.aborted) return;
    if (!this.#open.delete(session) || session.signedOff) return;
    // A refused sign-off needs nothing more: the session was dead, or expires after five minutes.
    const signOff = this.#signOff(session).catch((error: unknown) => {
      if (session.mayLeak && !isKind(error, "fault")) this.#stranded.add(session);
    });
    this.#retiring = Promise.all([this.#retiring, signOff]).then(ignore);
  }
}
