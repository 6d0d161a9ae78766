import { expect, onTestFinished, test, vi } from "vitest";
import { Problem } from "../problem.js";
import { Lockout } from "./lockout.js";

const login = (account, digest = account) => ({ account, digest });

function lockoutAfter(status, logins) {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const lockout = new Lockout();
  for (const each of logins) lockout.record(each, new Problem(status, "session", "Refused."));
  return lockout;
}

test("thirty failures pause every new sign-on for a minute", () => {
  const lockout = lockoutAfter(
    401,
    Array.from({ length: 29 }, (_, at) => login(`user ${at}`)),
  );
  expect(lockout.pauseMs(login("ann"))).toBe(0);
  lockout.record(login("another"), new Problem(401, "session", "Refused."));
  vi.advanceTimersByTime(59_000);
  expect(lockout.pauseMs(login("ann"))).toBe(1000);
});

test("three passwords pause one account for five minutes", () => {
  const lockout = lockoutAfter(
    401,
    ["a", "b", "c"].map((password) => login("ann", password)),
  );
  expect([lockout.pauseMs(login("ann")), lockout.pauseMs(login("bob"))]).toEqual([300_000, 0]);
});

test.each([
  [401, 300_000],
  [502, 10_000],
])("a %i is repeated for %i ms", (status, ms) => {
  const lockout = lockoutAfter(status, [login("ann")]);
  vi.advanceTimersByTime(ms - 1);
  expect(() => lockout.check(login("ann"))).toThrow("Refused.");
  vi.advanceTimersByTime(1);
  expect(() => lockout.check(login("ann"))).not.toThrow();
});

test("faults that are no refusal pause nobody", () => {
  const logins = Array.from({ length: 40 }, (_, at) => login("ann", `${at}`));
  expect(lockoutAfter(502, logins).pauseMs(login("ann"))).toBe(0);
});
