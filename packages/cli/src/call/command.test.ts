import { expect, test } from "vitest";
import { called, ccsg, ccsgWith, running, sim } from "../../test/ccsg.js";

test("nodes and devices print a table or JSON, with flags before or after the command", async () => {
  expect((await ccsg("devices")).out).toMatch(/^NAME +TYPE +ADDRESS +FIRMWARE\ndevice-1 .* 192\.0\.2\.1 /);
  const { out } = await ccsgWith({ env: { CCSG_HOST: "" } })(
    "--host",
    sim.host,
    "nodes",
    "node-1?",
    "--json",
  );
  expect(JSON.parse(out).map(({ name }) => name)).toEqual(["node-10", "node-11", "node-12"]);
  expect(await ccsg("nodes", "none")).toEqual({ status: 0, out: "", err: 'No nodes match "none".\n' });
});

test("call reads ISO dates", async () => {
  await ccsg("call", "logging", "runReport", '{"startDateTime":"2020-03-01T14:30+01:00"}');
  expect(called("runReport")).toMatchObject([{ startDateTime: new Date("2020-03-01T13:30Z") }]);
});

test("call reads its input from stdin, also as Windows writes it", async () => {
  const ended = ccsg("call", "node", "getNodeByName", "-");
  running.child.stdin.end(Buffer.from('\uFEFF{"name":"node-2"}\r\n', "utf16le"));
  expect(JSON.parse((await ended).out)).toMatchObject([{ name: "node-2" }]);
});

test("call's help asks for no password, even when it asks the appliance", async () => {
  const ended = ccsgWith({ terminal: true, env: { CCSG_PASSWORD: "" } })("call", "node", "explode", "--help");
  running.child.stdin.end();
  expect((await ended).err).toMatch(/^error: There is no operation "explode"/);
});

test("call's help comes from the descriptors", async () => {
  expect((await ccsg("call", "node", "--help")).out).toMatch(/^ {2}renameNode /m);
  const { out } = await ccsg("call", "node", "setNodePower", "--help");
  expect(out).toMatch(/\(a write\)[\s\S]*powerOperation: "power on" \| /);
});

test.each([
  [["call", "node", "getNodeByName", '{"nam":1}'], "unknown property"],
  [["call", "node", "getNodeByName", "{name}"], "not JSON"],
  [["call", "nodes", "getNodeByName"], 'no service "nodes"'],
  [["report", "--since", "12/01/2026"], "not a valid ISO date"],
  [["report", "--type", "Powr"], "Allowed choices"],
  [["nodes", "--host", "https://a:b"], "port in --host"],
  [["nodes", "--user", ""], "CCSG_USER"],
])("%j fails in one line, before signing on", async (args, cause) => {
  const { status, out, err } = await ccsg(...args);
  expect([status, out, called("signOn")]).toEqual([2, "", []]);
  expect(err).toMatch(/^error: .*\n$/);
  expect(err).toContain(cause);
});
