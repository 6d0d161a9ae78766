import { CcsgError } from "@ccsg/runtime";
import { isDeclaredFault, restate, sessionInput, signOffName } from "@ccsg/runtime/toolkit";
import type { ConnectOptions, Settings } from "../options.js";
import { abortable, ignore, isKind } from "../waiting.js";
import { type ProbeName, probe } from "./handshake.js";
import { closedError, type Sender } from "./sender.js";
import { Session } from "./session.js";

type Account = Pick<ConnectOptions, "username" | "password" | "remoteModule">;

/** Keeps one sign-on for all callers, and replaces it when it is dead, idle or may hold a leaked report. */
export class Sessions {
  /** The read that tells a live session from a dead one, if the appliance understands any. */
  probeName: ProbeName | undefined;
  readonly #sender: Sender;
  readonly #account: Account;
  readonly #settings: Settings;
  #current: Session | undefined;
  #signingOn: Promise<void> | undefined;
  #retiring: Promise<void> | undefined;
  #rejection: CcsgError | undefined;
  #closed = false;

  constructor(sender: Sender, { username, password, remoteModule }: Account, settings: Settings) {
    this.#sender = sender;
    this.#account = { username, password, remoteModule };
    this.#settings = settings;
  }

  /** The session stays signed on until `release`. */
  async hold(signal?: AbortSignal): Promise<Session> {
    const idle = this.#current;
    if (idle?.holds === 0 && idle.idleMs >= this.#settings.idleMs) this.#retire(idle);
    for (;;) {
      if (this.#closed) throw closedError();
      if (this.#current && !this.#current.ended) {
        this.#current.holds++;
        return this.#current;
      }
      if (this.#rejection) throw this.#rejection;
      this.#signingOn ??= this.#signOn().finally(() => {
        this.#signingOn = undefined;
      });
      await abortable(this.#signingOn, signal);
    }
  }

  release(session: Session): void {
    if (--session.holds === 0 && session.mayLeak) this.#retire(session);
  }

  /** Without `signOff`, the session is left to expire. */
  async close(signOff: boolean): Promise<void> {
    this.#closed = true;
    await this.#signingOn?.catch(ignore);
    await this.#retiring;
    const session = this.#current;
    if (!session || session.ended) return;
    try {
      if (signOff) await this.#signOff(session);
    } catch (error) {
      // A session that has expired is refused too, and that is no failure.
      if (!(error instanceof CcsgError) || (await session.check()) !== "alive") return;
      const advice = error.kind === "fault" ? " For a remote user, set remoteModule." : "";
      throw restate(error, `${error.message} The session stays open until it expires.${advice}`);
    } finally {
      session.end();
    }
  }

  async #signOn(): Promise<void> {
    // An appliance can be set to allow each user only one session.
    await this.#retiring;
    try {
      const id = await this.#sendSignOn();
      this.#current = new Session(id, (sessionID) => this.#probe(sessionID), this.#settings.keepAliveMs);
    } catch (error) {
      if (!isKind(error, "fault") || !this.#current) throw error;
      this.#rejection = new CcsgError(
        "session",
        `Signing on again was refused, and is not retried because the account could get locked. Check the password and call connect() again. ${error.message}`,
        { cause: error, code: error.code, exception: error.exception },
      );
      throw this.#rejection;
    }
  }

  /** A sign-on that an appliance with a new WSDL turned away made no session, so its new form can be sent. */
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

  async #probe(sessionID: string): Promise<boolean> {
    if (!this.probeName) return false;
    await probe(this.#sender, this.probeName, sessionID);
    return true;
  }

  async #signOff(session: Session): Promise<void> {
    await this.#send("signOff", { username: signOffName(this.#account), sessionID: session.id });
  }

  async #send(operation: "signOn" | "signOff", values: Record<string, string>): Promise<unknown> {
    const target = this.#sender.catalog.any("auth", operation);
    return this.#sender.send(target, sessionInput(target.operation, values));
  }

  #retire(session: Session): void {
    if (session.ended || this.#closed) return;
    session.end();
    // If this fails, the appliance ends the session by itself after five minutes.
    this.#retiring = this.#signOff(session).catch(ignore);
  }
}
