import { CcsgError } from "@ccsg/runtime";
import { isBag, restate } from "@ccsg/runtime/toolkit";
import type { Catalog } from "../api/catalog.js";
import {
  labelOf,
  namesOf,
  REGENERATE,
  sessionParameterOf,
  type Target,
  takesSession,
} from "../api/target.js";
import { abortable, isKind } from "../waiting.js";
import { type AnyCallOptions, isMisunderstood, type Sender } from "./sender.js";
import type { Lease, Purpose, Session } from "./session.js";
import type { Sessions } from "./sessions.js";

/** Bounds the sign-ons that one read can cause when sessions keep dying. */
const MAX_RENEWALS = 2;

/** Calls operations with the session filled in, and tells a dead session from an ordinary fault. */
export class Caller {
  readonly sessions: Sessions;
  readonly catalog: Catalog;
  readonly #sender: Sender;

  constructor(sender: Sender, sessions: Sessions) {
    this.#sender = sender;
    this.sessions = sessions;
    this.catalog = sender.catalog;
  }

  /**
   * Calls on the current session. If that session is dead, a read is repeated on a new one, and a write
   * fails.
   */
  async call<Result>(target: Target, input: unknown, options: AnyCallOptions = {}): Promise<Result> {
    for (let renewals = 0; ; renewals++) {
      const lease = await this.lease("use", target, options.signal);
      try {
        return await this.callOn<Result>(lease.session, target, input, options);
      } catch (error) {
        const repeat = isKind(error, "session") && target.operation.effect === "read";
        if (!repeat || renewals >= MAX_RENEWALS) throw error;
      } finally {
        lease.release();
      }
    }
  }

  /** Leases a session for `target`. If that fails, the error names the operation and says it was not sent. */
  async lease(purpose: Purpose, target: Target, signal: AbortSignal | undefined): Promise<Lease> {
    try {
      return await this.#sender.retrying(
        target.operation,
        () => this.sessions.lease(purpose, signal),
        signal,
      );
    } catch (error) {
      if (!(error instanceof CcsgError)) throw error;
      const message = `${labelOf(target)} was not sent, for want of a session. ${error.message}`;
      throw restate(error, message, { ...namesOf(target), outcomeUnknown: false });
    }
  }

  /**
   * Calls on one particular session, which the caller has leased. The call never moves to another session.
   */
  async callOn<Result>(
    session: Session,
    target: Target,
    input: unknown,
    options: AnyCallOptions = {},
  ): Promise<Result> {
    if (session.ended) throw sessionEnded(target);
    const filled = takesSession(target) && isBag(input);
    try {
      const result = await this.#sender.send(
        target,
        filled ? { ...input, [sessionParameterOf(target)]: session.id } : input,
        options,
      );
      if (filled) session.touch();
      noteEffects((!filled && this.sessions.within(input)) || session, target, result);
      return result as Result;
    } catch (error) {
      if (
        labelOf(target) === "system.getSystemInfo" &&
        !this.catalog.applianceVersion &&
        isMisunderstood(error)
      ) {
        throw restate(
          error,
          `${error.message} The appliance's system service differs from this one. ${REGENERATE}`,
        );
      }
      if (!isKind(error, "fault")) throw error;
      const health = await abortable(session.check(), options.signal).catch(() => "unknown");
      throw health === "dead" ? sessionEnded(target, error) : error;
    }
  }

  /** Sends a call without filling in a session, as for `signOn` or an input that has its own `sessionID`. */
  async callUnmanaged(target: Target, input: unknown, options: AnyCallOptions): Promise<unknown> {
    const lent = this.sessions.within(input);
    const result = await this.#sender.send(target, input, options);
    if (lent) noteEffects(lent, target, result);
    return result;
  }
}

function noteEffects(session: Session, target: Target, result: unknown): void {
  if (labelOf(target) === "auth.signOff") Object.assign(session, { ended: true, signedOff: true });
  const hasToken = isBag(result) && Object.values(result).includes(session.id);
  if (hasToken || /url$/i.test(target.operation.name)) session.urlAt = Date.now();
}

export function sessionEnded(target: Target, cause?: CcsgError): CcsgError {
  const advice =
    target.operation.effect === "write"
      ? "A write is never sent twice: check that it is still wanted, then call it again."
      : "Call it again for a new one.";
  return new CcsgError("session", `${labelOf(target)}: The session has ended. ${advice}`, {
    ...namesOf(target),
    cause,
    code: cause?.code,
    exception: cause?.exception,
  });
}
