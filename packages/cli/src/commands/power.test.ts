import { expect, onTestFinished, test } from "vitest";
import { answers, called, calls, ccsg, ccsgWith, running, sim } from "../../test/ccsg.js";

test("power needs consent, and takes _ literally", async () => {
  const nodes: { name: string }[] = JSON.parse((await ccsg("nodes", "--json")).out);
  const name = nodes[0]?.name ?? "";
  expect(await ccsg("power", "off", name)).toMatchObject({
    status: 2,
    err: expect.stringContaining("--yes"),
  });
  expect(await ccsg("power", "off", "--yes", `_${name.slice(1)}`)).toMatchObject({
    status: 2,
    err: expect.stringContaining("No node matches"),
  });
});

function answerWithTwoNodes(): void {
  answers.getNodeByName = () => ["db-1", "db_1"].map((name) => ({ name }));
  answers.setNodePower = () => true;
  answers.getNodePower = () => ({
    powerInterfaceStatus: [
      {
        availabilityAndStatus: { interfaceID: "1" },
        operation: "power off",
        inProgress: false,
        successful: true,
        timeStamp: new Date(1000 * called("setNodePower").length),
      },
    ],
  });
}

test("power switches only the exact name, and exits 1 on a failure", async () => {
  answerWithTwoNodes();
  expect(await ccsg("power", "off", "--yes", "db_1")).toMatchObject({ status: 0, out: "db_1: ok\n" });
  expect(called("setNodePower")).toMatchObject([{ nodeName: "db_1" }]);
  answers.setNodePower = () => false;
  expect(await ccsg("power", "off", "--yes", "db?1")).toMatchObject({
    status: 1,
    out: expect.stringMatching(/db-1: failed.*\ndb_1: failed/),
  });
});

test("Ctrl-C lets a power job finish, and starts no more", async () => {
  answerWithTwoNodes();
  const finished = answers.getNodePower;
  const before = finished?.();
  answers.getNodePower = () => before;
  answers.setNodePower = () => {
    running.child?.stderr?.on("data", (chunk) => {
      if (finished && String(chunk).includes("Ctrl-C again")) answers.getNodePower = finished;
    });
    running.child?.kill("SIGINT");
    return true;
  };
  expect(await ccsg("power", "off", "--yes", "db*")).toMatchObject({
    status: 130,
    out: "db-1: ok\ndb_1: not started\n",
  });
  expect(calls.at(-1)?.name).toBe("signOff");
});

test("a second Ctrl-C signs off although the job is running", async () => {
  answerWithTwoNodes();
  const unchanged = answers.getNodePower();
  answers.getNodePower = () => unchanged;
  answers.setNodePower = () => {
    const press = () => running.child.kill("SIGINT");
    // A press that comes at once is taken for an echo of the first.
    running.child.stderr.on("data", (text) => text.includes("Ctrl-C again") && setTimeout(press, 300));
    return press();
  };
  const { status, out, err } = await ccsg("power", "off", "--yes", "db*");
  expect(err).toMatch(/still switching on db-1[\s\S]*Signing off/);
  expect(out).toMatch(/^db-1: unknown.*may still be running.*\ndb_1: not started\n$/);
  expect([status, calls.at(-1).name]).toEqual([130, "signOff"]);
});

test("one node's failure does not stop the next, and status shows both", async () => {
  const outlet = sim.appliance.inventory.nodes[1].interfacesData[1];
  outlet.failsWith = "Breaker open";
  onTestFinished(() => void delete outlet.failsWith);
  expect(await ccsg("power", "cycle", "--yes", "--reason", "Test", "node-2", "node-3")).toMatchObject({
    status: 1,
    out: expect.stringMatching(/^node-2: failed.*Breaker open.*\nnode-3: ok\n$/),
    err: 'About to send "power cycle" to:\n  node-2\n  node-3\n',
  });
  expect(called("setNodePower")).toMatchObject(Array(2).fill({ reasonForAccess: "Test" }));
  expect((await ccsg("power", "status", "node-2")).out).toMatch(/1011 .*Breaker open\n.*1012 .*cycle: done/);
});

test("a terminal gets progress, and colour unless NO_COLOR is set", async () => {
  const power = (env) => ccsgWith({ env, terminal: true })("power", "on", "--yes", "node-1");
  expect(await power({})).toMatchObject({
    out: "node-1: \x1b[32mok\x1b[39m\n",
    err: expect.stringContaining("] 2/2 node-1"),
  });
  expect((await power({ NO_COLOR: "1" })).out).toBe("node-1: ok\n");
});

test("--json gives each node's outcome", async () => {
  answerWithTwoNodes();
  answers.setNodePower = ({ nodeName }) => nodeName === "db-1";
  expect(JSON.parse((await ccsg("power", "off", "--yes", "--json", "db*")).out)).toEqual([
    { nodeName: "db-1", outcome: "ok" },
    { nodeName: "db_1", outcome: "failed", message: expect.stringContaining("declined") },
  ]);
});

test.each([
  ["y\r", 0, 1],
  ["\r", 2, 0],
  ["\x03", 130, 0],
])("the answer %j at the prompt gives status %i", async (keys, status, switched) => {
  const ended = ccsgWith({ terminal: true })("power", "on", "node-1");
  const { stdin, stderr } = running.child;
  stderr.on("data", (text) => text.includes("[y/N]") && stdin.writable && stdin.end(keys));
  expect([(await ended).status, called("setNodePower").length]).toEqual([status, switched]);
  expect(calls.at(-1).name).toBe("signOff");
});
