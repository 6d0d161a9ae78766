import { type ConnectOptions, connect } from "@ccsg/client";
import { startSimulator } from "@ccsg/simulator";
import { afterAll, beforeAll, expect, test } from "vitest";
import { apiVersion, services } from "../../packages/client/src/services.generated.js";
import { openAdminClient } from "../examples/admin-client-url.js";
import { renameNode } from "../examples/rename-node.js";
import { renameNodeByHand } from "../examples/rename-node-by-hand.js";

let simulator: Awaited<ReturnType<typeof startSimulator>>;
let options: ConnectOptions;

beforeAll(async () => {
  // One example imports generated packages, so all of them meet the current snapshot.
  simulator = await startSimulator({ apiVersion, root: "." });
  const { host, port, tls, username, password } = simulator;
  options = { host, port, tls, username, password, api: { apiVersion, services } };
});
afterAll(() => simulator.close());

test.each([
  ["managed", renameNode],
  ["by-hand", renameNodeByHand],
])("the %s example renames a node and signs off", async (name, rename) => {
  await using cc = await connect(options);
  const from = (await cc.node.getNodeByName())[0]?.name ?? "";
  const sent: string[] = [];
  const onXml: ConnectOptions["onXml"] = ({ operation }) => sent.push(operation);

  expect(await rename({ ...options, onXml }, from, name)).toBe(true);
  expect(sent.at(-1)).toBe("signOff");
  expect(await cc.findNode(name)).toBeDefined();
  expect(await cc.findNode(from)).toBeUndefined();
});

test("the URL example yields the Admin Client's address with a token", async () => {
  const opened: URL[] = [];
  await openAdminClient(options, (url) => opened.push(new URL(url)));
  expect(opened.map(({ hostname }) => hostname)).toEqual([options.host]);
  expect(opened[0]?.searchParams.get("sessionID")).toBeTruthy();
});
