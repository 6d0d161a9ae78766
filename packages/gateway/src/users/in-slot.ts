import type { StopOptions } from "@ccsg/client";
import { type Call, CcsgError, type Interceptor } from "@ccsg/runtime";
import { DEFAULT_TIMEOUT_MS, restate, withDeadline } from "@ccsg/runtime/toolkit";
import type { PendingRequest } from "../pending-request.js";
import type { Slots } from "./slots.js";

interface Owner {
  readonly name: string;
  /** The user's requests whose work has not ended. */
  readonly pendingRequests: ReadonlySet<PendingRequest>;
}

/** Sends one user's calls through the shared slots. The wait for one counts against the call's timeout. */
export function inSlot(
  slots: Slots,
  { name, pendingRequests }: Owner,
  usualTimeoutMs: number = DEFAULT_TIMEOUT_MS,
): Interceptor {
  async function queue(call: Call): Promise<Call> {
    const { signal, stopSignal, timeoutMs = usualTimeoutMs }: Call["options"] & StopOptions = call.options;
    // A power job's reads do not say which request they belong to, so all of the user's requests count as
    // queued.
    for (const pending of pendingRequests) pending.noteQueued();
    const since = Date.now();
    const stops = [signal, stopSignal].filter((each) => each !== undefined);
    try {
      // Only `take` gets the signals. If the deadline had them, it could reject just after a slot was
      // granted.
      await withDeadline({ timeoutMs }, (late) => slots.take(name, AbortSignal.any([late, ...stops])));
      // A write keeps its whole timeout. With little time left, it could end with an unknown outcome.
      if (call.operation.effect === "write") return call;
      return {
        ...call,
        options: { ...call.options, timeoutMs: Math.max(1, since + timeoutMs - Date.now()) },
      };
    } catch (error) {
      const details = { service: call.service.name, operation: call.operation.name, outcomeUnknown: false };
      if ((error as CcsgError).kind !== "timeout")
        throw restate(error as CcsgError, (error as CcsgError).message, details);
      const message = `${details.service}.${details.operation} was not sent, as it waited ${timeoutMs} ms behind other calls.`;
      throw new CcsgError("timeout", message, details);
    }
  }

  return (next) => async (given) => {
    const call = slots.tryTake(name) ? given : await queue(given);
    try {
      // A call belongs to the request whose signal it has as its `stopSignal`.
      for (const pending of pendingRequests)
        pending.sent ||= pending.signal === (call.options as StopOptions).stopSignal;
      return await next(call);
    } finally {
      slots.release(name);
    }
  };
}
