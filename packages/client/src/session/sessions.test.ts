import { SoapFault } from "@ccsg/runtime/server";
import { describe, expect, test } from "vitest";
import { finish, pass, randomFrom, simulated } from "../../test/simulated.js";

const openReports = ({ sessions }) => [...sessions.values()].flatMap(({ reports }) => [...reports]);

/** A fault on a call and another on the probe that follows it look like a dead session. */
async function twoFaults({ cc, appliance }) {
  for (const operation of ["getNodeByName", "getSystemInfo"]) appliance.inject({ operation, fault: "Busy" });
  await finish(cc.node.getNodeByName());
}

describe.each([
  ["a console", (cc) => cc.node.getInterfaceURL({ interfaceID: "1000" })],
  ["the client", (cc) => cc.node.getCCSGHTMLClientURL()],
  ["the applet, while lent,", (cc) => cc.withSession((sessionID) => cc.node.getCCSGAppletURL({ sessionID }))],
])("a session that gave the URL of %s", (_, getUrl) => {
  test.each([
    ["idle time", () => pass(250_000)],
    ["two faults", twoFaults],
    [
      "a report that may have leaked",
      ({ cc, appliance }) => {
        appliance.inject({ operation: "runReport", drop: "after" });
        return expect(cc.logging.runReport()).rejects.toMatchObject({ outcomeUnknown: true });
      },
    ],
  ])("outlasts %s, until close()", async (_, mishap) => {
    const sim = await simulated();
    const { tokenValue } = await getUrl(sim.cc);
    await mishap(sim);
    await sim.cc.node.getNodeByName();
    expect(sim.appliance.sessions.has(tokenValue)).toBe(true);
    await sim.cc.close();
    expect(sim.appliance.sessions.size).toBe(0);
  });
});

test("a session with a URL that has really expired is replaced before a write", async () => {
  const { cc } = await simulated();
  await cc.node.getCCSGHTMLClientURL();
  await pass(301_000);
  expect(await cc.node.renameNode({ currentNodeName: "node-1", newNodeName: "b" })).toBe(true);
});

test("a server fault on a later sign-on is tried again by later calls, with a growing pause", async () => {
  const { cc, appliance, answers, calls } = await simulated();
  appliance.expireAllSessions();
  answers.signOn = () => {
    throw new SoapFault("Starting");
  };
  for (const _ of [1, 2, 3]) await expect(finish(cc.node.getNodeByName())).rejects.toThrow("Starting");
  delete answers.signOn;
  expect(await finish(Promise.all([cc.node.getNodeByName(), cc.node.getNodeByName()]))).toHaveLength(2);
  const times = calls.filter(({ name }) => name === "signOn").map(({ at }) => at);
  expect(times.slice(2).map((at, index) => at - times[index + 1])).toEqual([500, 1000, 2000]);
});

test("a read that waits on a lost sign-on gets its retries, and a write does not", async () => {
  const { cc, appliance } = await simulated();
  await pass(301_000);
  appliance.inject({ operation: "signOn", drop: "before", times: 3 });
  await expect(cc.node.renameNode({ currentNodeName: "node-1", newNodeName: "b" })).rejects.toMatchObject({
    kind: "network",
    outcomeUnknown: false,
  });
  expect(await finish(cc.node.getNodeByName())).toHaveLength(12);
});

test("a live session that is given up is signed off, with its report", async () => {
  const sim = await simulated();
  await sim.cc.logging.runReport();
  await twoFaults(sim);
  expect([sim.sent("signOn").length, sim.appliance.sessions.size, openReports(sim.appliance)]).toEqual([
    2,
    1,
    [],
  ]);
});

test("one that has a job is kept alive, and signed off after the job", async () => {
  const sim = await simulated({ powerJobMs: 400_000 }, { pollMs: 10_000 });
  const job = sim.cc.power("node-1", "power off");
  await pass(1000);
  await twoFaults(sim);
  await finish(job);
  await pass(0);
  expect([sim.sent("signOn").length, sim.appliance.sessions.size, sim.cutOff()]).toEqual([2, 1, []]);
});

test.each([1, 2, 3])(
  "1,000 mixed calls with drops and expiries repeat no write and leak no report (seed %i)",
  { tags: ["slow"] },
  async (seed) => {
    const random = randomFrom(seed);
    const { cc, appliance, sent } = await simulated({ nodes: 1 });
    for (let count = 0; count < 25; count++) appliance.record("Tasks", "admin", "A task ran.");
    const injected = { drops: 0, expiries: 0 };
    let next = 0;
    const answer = appliance.answer.bind(appliance);
    appliance.answer = async (service, request) => {
      // No session expires near the end, where an expiry would remove a leaked report and hide the leak.
      if (next < 800 && random() < 0.02) {
        injected.expiries++;
        appliance.expireAllSessions();
      }
      // Sign-offs are never dropped: the session would be left to expire, and no client can prevent that.
      if (request.body.includes("signOff") || random() >= 0.08) return answer(service, request);
      injected.drops++;
      if (random() < 0.5) await answer(service, request);
      return "drop";
    };

    const added = [];
    const failures = [];
    // Each report gets its own start time, which matches every task and tells the reports apart.
    const report = (id) =>
      cc.reportRecords({ messageType: "Tasks", startDateTime: new Date(id) }, { pageSize: 10 });
    async function step(id, choice) {
      if (choice < 0.4) {
        expect(await cc.node.getNodeByName()).toHaveLength(1);
      } else if (choice < 0.8) {
        await cc.category.addElementToCategory({ category: "Rack", elements: [`${id}`] });
        added.push(`${id}`);
      } else {
        const numbers = [];
        for await (const { recordNumber } of report(id))
          if (numbers.push(recordNumber) && choice >= 0.9) break;
        expect(numbers).toHaveLength(choice < 0.9 ? 25 : 1);
      }
    }
    async function worker() {
      while (next < 1000) await step(next++, random()).catch((error) => failures.push(error));
    }
    await finish(Promise.all(Array.from({ length: 8 }, worker)));
    appliance.answer = answer;
    await finish(cc.node.getNodeByName());

    expect(openReports(appliance)).toEqual([]);
    const writes = [
      ...sent("addElementToCategory").map(({ elements }) => elements[0]),
      ...sent("runReport").map(({ startDateTime }) => startDateTime.getTime()),
      ...sent("deleteReport").map(({ reportID }) => reportID),
    ];
    expect(new Set(writes).size).toBe(writes.length);
    expect(appliance.inventory.categories[0].elements).toEqual(expect.arrayContaining(added));
    for (const failure of failures)
      expect(failure).toMatchObject({ kind: expect.stringMatching(/^(session|network)$/) });
    expect(added.length).toBeGreaterThan(200);
    expect(Math.min(injected.drops, injected.expiries)).toBeGreaterThan(10);
    await finish(cc.close());
  },
);
