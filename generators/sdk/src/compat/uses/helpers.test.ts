import { expect, test } from "vitest";
import * as client from "../../../../../packages/client/src/index.js";
import { finish, simulated } from "../../../../../packages/client/test/simulated.js";
import { HELPERS } from "./helpers.js";

async function drain(items) {
  for await (const _ of items);
}
const OFF = [{ name: "node-1" }];
const sheet = (...rows) =>
  client.usersFromRows(
    [["name", "password", "groups", "fullName"], ...rows].map((cells, at) => ({ line: at + 1, cells })),
  ).rows;

/** Runs each helper in the way that makes it call the most operations. */
const RUNS = {
  applianceTime: (cc) => client.applianceTime(cc),
  findNode: (cc) => cc.findNode("node-1"),
  selectNodes: (cc) =>
    client.selectNodes(cc, { patterns: ["node-*"], categories: [{ category: "Rack", element: "R1" }] }),
  findConsole: (cc) => cc.findConsole("node-1"),
  holdConsole(cc) {
    const stop = new AbortController();
    return cc.holdConsole({ interfaceID: "1000" }, { signal: stop.signal, onUrl: () => stop.abort() });
  },
  readPower: (cc) => client.readPower(cc, OFF),
  planPower: async (cc) => client.planPower(cc, await cc.node.getNodeByName({ name: "node-1" }), "power off"),
  power: (cc) => cc.power("node-1", "power off"),
  tryPower: (cc) => cc.tryPower("node-1", "power off"),
  powerMany: (cc) => client.powerMany(cc, ["node-1"], "power off"),
  reportRecords: (cc) => drain(cc.reportRecords({}, { pageSize: 1 })),
  followRecords(cc) {
    const stop = new AbortController();
    setTimeout(() => stop.abort(), 1000);
    return expect(
      drain(cc.followRecords({ startDateTime: new Date(0) }, { signal: stop.signal, pageSize: 1 })),
    ).rejects.toMatchObject({ kind: "aborted" });
  },
  planUsers: (cc) => client.planUsers(cc, sheet(["ann", "secret", "CC Users", ""])),
  async addUsers(cc, calls) {
    const table = sheet(["ann", "secret", "CC Users", ""], ["bob", "", "System Administrators", "Bob"]);
    const plan = await client.planUsers(cc, table, { update: true });
    calls.length = 0;
    await drain(client.addUsers(cc, plan));
  },
};

test.each(Object.keys(RUNS))("%s calls what the table says", async (name) => {
  const users = [{ name: "bob", password: "old", groups: ["CC Users"] }];
  const { cc, calls, appliance } = await simulated({ inventory: { users } });
  appliance.record("Power", "admin", "A second page.");
  calls.length = 0;
  await finish(RUNS[name](cc, calls));
  const listed = HELPERS.get(name).map((label) => label.split(".")[1]);
  expect([...new Set(calls.map((call) => call.name))].sort()).toEqual(listed.sort());
});

test("the table has every function and method of the client, and each that calls is run above", async () => {
  const { cc, calls } = await simulated();
  await finish(cc.close());
  expect(calls.map(({ name }) => name).sort()).toEqual(
    HELPERS.get("connect")
      .map((label) => label.split(".")[1])
      .sort(),
  );
  const functions = Object.entries({ ...client, ...cc }).filter(
    ([name, value]) => typeof value === "function" && /^[a-z]/.test(name),
  );
  expect([...HELPERS.keys(), "call"].sort()).toEqual(functions.map(([name]) => name).sort());
  expect([...HELPERS].flatMap(([name, operations]) => (operations.length > 0 ? name : [])).sort()).toEqual(
    [...Object.keys(RUNS), "connect"].sort(),
  );
});
