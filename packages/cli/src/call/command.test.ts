import { expect, test } from "vitest";
import { ccsgOnSimulator } from "../../test/ccsg.js";

const { called, ccsg, ccsgWith, running } = await ccsgOnSimulator();

test("call reads ISO dates", async () => {
  await ccsg("call", "logging", "runReport", '{"startDateTime":"2020-03-01T14:30+01:00"}');
  expect(called("runReport")).toMatchObject([{ startDateTime: new Date("2020-03-01T13:30Z") }]);
});

test("call reads its input from stdin, also as Windows writes it", async () => {
  const ended = ccsg("call", "node", "getNodeByName", "-");
  running.stdin.end(Buffer.from('\uFEFF{"name":"node-2"}\r\n', "utf16le"));
  expect(JSON.parse((await ended).out)).toMatchObject([{ name: "node-2" }]);
});

test("call's help asks for no password, even when it asks the appliance", async () => {
  const ended = ccsgWith({ terminal: true, env: { CCSG_PASSWORD: "" } })("call", "node", "explode", "--help");
  running.stdin.end();
  expect((await ended).err).toMatch(/^error: There is no operation "explode"/);
});

test("call's help comes from the descriptors", async () => {
  expect((await ccsg("call", "node", "--help")).out).toMatch(/^ {2}renameNode /m);
  const { out } = await ccsg("call", "node", "setNodePower", "--help");
  expect(out).toMatch(/\(a write\)[\s\S]*powerOperation: "power on" \| /);
});
