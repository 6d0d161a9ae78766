import type { StopOptions } from "@ccsg/client";
import { type Call, CcsgError, type Interceptor } from "@ccsg/runtime";
import { DEFAULT_TIMEOUT_MS, restate } from "@ccsg/runtime/toolkit";
import type { Wait } from "../wait.js";
import type { Slots } from "./slots.js";

interface Owner {
  readonly name: string;
  /** The waits of the owner's work in progress. */
  readonly waits: ReadonlySet<Wait>;
}

/** Sends one user's calls through the shared slots. The wait for one counts against the call's timeout. */
export function inSlot(
  slots: Slots,
  { name, waits }: Owner,
  usualTimeoutMs: number = DEFAULT_TIMEOUT_MS,
): Interceptor {
  async function queue(call: Call): Promise<Call> {
    const { signal, stopSignal, timeoutMs = usualTimeoutMs }: Call["options"] & StopOptions = call.options;
    // All of the user's work counts as queued, as a power job's reads cannot be told from their other calls.
    for (const wait of waits) wait.noteQueued();
    const [since, late] = [Date.now(), new AbortController()];
    const timer = setTimeout(() => late.abort(), timeoutMs);
    try {
      await slots.take(
        name,
        AbortSignal.any([late.signal, signal, stopSignal].filter((each) => each !== undefined)),
      );
      // A write keeps its whole timeout. With little time left, it could end with an unknown outcome.
      if (call.operation.effect === "write") return call;
      return {
        ...call,
        options: { ...call.options, timeoutMs: Math.max(1, since + timeoutMs - Date.now()) },
      };
    } catch (error) {
      const details = { service: call.service.name, operation: call.operation.name, outcomeUnknown: false };
      if (!late.signal.aborted) throw restate(error as CcsgError, (error as CcsgError).message, details);
      const message = `${details.service}.${details.operation} was not sent, as it waited ${timeoutMs} ms behind other calls.`;
      throw new CcsgError("timeout", message, details);
    } finally {
      clearTimeout(timer);
    }
  }

  return (next) => async (given) => {
    const call = slots.tryTake(name) ? given : await queue(given);
    try {
      for (const wait of waits) wait.sent ||= wait.signal === (call.options as StopOptions).stopSignal;
      return await next(call);
    } finally {
      slots.release(name);
    }
  };
}
