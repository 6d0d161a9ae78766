import { expect, test, vi } from "vitest";
import { finish, nodeWith, outlet, pass, simulated } from "../../test/simulated.js";

const KVM = { id: "1", name: "Front", type: "Out-of-Band - KVM" };
const SERIAL = { id: "2", name: "ttyS0", type: "Out-of-Band - Serial" };
const SSH = { id: "3", name: "Shell", type: "In-Band - SSH" };
const nodes = [
  nodeWith("one", SSH, KVM, outlet("4")),
  nodeWith("two", KVM, SERIAL),
  nodeWith("ssh", SSH),
  nodeWith("none", outlet("5")),
];
const open = () => simulated({ inventory: { nodes } });

test("the console is the only KVM or serial one, or the one that is chosen", async () => {
  const { cc } = await open();
  const idOf = async (node, wanted) => (await cc.findConsole(node, { interface: wanted })).interfaceID;
  expect(await idOf("one", undefined)).toBe("1");
  for (const wanted of ["2", "TTYS0", "serial"]) expect(await idOf("two", wanted)).toBe("2");
  expect(await idOf("one", "ssh")).toBe("3");
});

test.each([
  ["two", {}, /several consoles.*\n.*"Front" \(Out-of-Band - KVM, ID 1\).*\n.*"ttyS0"/],
  ["two", { interface: "vga" }, /no such access method.*\n.*Front.*\n.*ttyS0/],
  ["ssh", {}, /no KVM or serial console.*\n.*Shell/],
  ["none", {}, /has no access method/],
  ["on*", {}, /no node "on\*"/],
])("%s with %j says why there is none", async (node, choice, message) => {
  await expect((await open()).cc.findConsole(node, choice)).rejects.toThrow(message);
});

test("only a method that the user may use is chosen", async () => {
  const { cc, answers } = await open();
  const method = (methodName, userAuthorizedForMethod) => ({
    interfaceID: "1",
    methodName,
    userAuthorizedForMethod,
  });
  answers.getAccessMethodsForNode = () => [method("VKC", false), method("AKC", true)];
  expect((await cc.findConsole("one")).methodName).toBe("AKC");
  await expect(cc.findConsole("one", { method: "vkc" })).rejects.toThrow("admin has no permission");
});

test("a held console outlasts an hour, an outage and a stray fault", async () => {
  const { cc, appliance, sent } = await open();
  const [stop, onUrl] = [new AbortController(), vi.fn()];
  const held = cc.holdConsole(await cc.findConsole("one"), { onUrl, signal: stop.signal });
  await pass(1000);
  appliance.inject({ drop: "before", times: 8 });
  appliance.inject({ fault: "Busy", times: 2 });
  await pass(3_600_000);
  const [id] = appliance.sessions.keys();
  expect(onUrl.mock.calls).toEqual([
    [`https://ccsg.invalid:443/CommandCenterWeb/connect.jsp?id=1&sessionID=${id}`],
  ]);
  expect(appliance.now() - appliance.sessions.get(id).usedAt).toBeLessThanOrEqual(60_000);
  expect(sent("getInterfaceURL")).toMatchObject([{ interfaceID: "1", accessApplicationId: "1" }]);
  stop.abort();
  await held;
  await finish(cc.close());
  expect(appliance.sessions.size).toBe(0);
});

test("the end of its session is told", async () => {
  const { cc, appliance } = await open();
  const held = cc.holdConsole(
    { interfaceID: "1", applicationId: null },
    { onUrl: () => appliance.expireAllSessions() },
  );
  await expect(finish(held)).rejects.toMatchObject({ kind: "session" });
});

test("only an http or https URL on the appliance is handed over", async () => {
  const { cc, answers } = await open();
  const urlFor = (parts) =>
    new Promise((onUrl, reject) => {
      answers.getInterfaceURL = () => parts;
      cc.holdConsole({ interfaceID: "1", applicationId: null }, { onUrl }).catch(reject);
    });
  await expect(urlFor({ protocol: "file", path: "/a" })).rejects.toThrow("no usable http or https URL");
  expect(await urlFor({ protocol: "https", path: '@other.invalid/a "b"\n' })).toBe(
    "https://ccsg.invalid:443/@other.invalid/a%20%22b%22%0A",
  );
});
