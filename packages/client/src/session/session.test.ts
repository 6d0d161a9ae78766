import { expect, test, vi } from "vitest";
import { Session } from "./session.js";

function newSession() {
  const onRelease = vi.fn();
  const keeper = { probe: async () => true, keepAliveMs: 3_600_000, onDead() {}, onRelease };
  return { session: new Session("id", keeper), onRelease };
}

test.each(["use", "job"])("releasing a %s twice does not release a job that still runs", (purpose) => {
  const { session, onRelease } = newSession();
  const [first, job] = [session.lease(purpose), session.lease("job")];
  first.release();
  first.release();
  expect([session.isLeased, session.hasJobs, onRelease.mock.calls.length]).toEqual([true, true, 1]);
  job.release();
  expect([session.isLeased, session.hasJobs, onRelease.mock.calls.length]).toEqual([false, false, 2]);
});

test("a use keeps the session, and does not count as a power job", () => {
  const { session } = newSession();
  session.lease("use");
  expect([session.isLeased, session.hasJobs]).toEqual([true, false]);
});
