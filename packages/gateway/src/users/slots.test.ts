import { expect, onTestFinished, test, vi } from "vitest";
import { inSlot } from "./in-slot.js";
import { Slots } from "./slots.js";

/** Sets up slots whose calls take 10 s each. `started` lists each call's owner and its remaining timeout. */
function sharing(count, timeoutMs) {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const [slots, started] = [new Slots(count), []];
  const call = (name, effect = "read") =>
    inSlot(
      slots,
      { name, pendingRequests: new Set() },
      timeoutMs,
    )(({ options }) => {
      started.push([name, options.timeoutMs]);
      return new Promise((resolve) => setTimeout(resolve, 10_000));
    })({ service: { name: "node" }, operation: { name: "any", effect }, options: {} }).catch(
      (error) => error,
    );
  return { call, started };
}

test("users take turns, however many calls each has queued", async () => {
  const { call, started } = sharing(1, 600_000);
  for (const name of "aaaabbc") call(name);
  await vi.runAllTimersAsync();
  expect(started.map(([name]) => name).join("")).toBe("aabcaba");
});

test("the wait for a slot counts against the timeout", async () => {
  const { call, started } = sharing(1, 15_000);
  const results = Promise.all([..."abc"].map((name) => call(name)));
  await vi.runAllTimersAsync();
  expect(started).toEqual([
    ["a", undefined],
    ["b", 5000],
  ]);
  expect((await results)[2]).toMatchObject({ kind: "timeout", outcomeUnknown: false });
});

test("a write that has waited still gets its whole timeout once it is sent", async () => {
  const { call, started } = sharing(1, 11_000);
  for (const name of "ab") call(name, "write");
  await vi.runAllTimersAsync();
  expect(started).toEqual([
    ["a", undefined],
    ["b", undefined],
  ]);
});
