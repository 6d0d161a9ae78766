// The built command, and a client that others' tools make from its document. Needs `pnpm build`.

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { join, resolve } from "node:path";
import { startSimulator } from "@ccsg/simulator";
import { Validator } from "@seriousme/openapi-schema-validator";
import openapiTS, { astToString } from "openapi-typescript";
import { expect, onTestFinished, test } from "vitest";
import { checkerFor } from "../testing/checkers/json-schema.js";
import { folderWith } from "../testing/folders.js";
import { RECONSTRUCTION } from "../testing/reconstruction/files.js";
import { KEEP_CONNECTIONS } from "./commands.js";

const LABEL = { nodeName: "node-1", associations: [{ category: "Room", element: "B" }] };
const USER = {
  name: "ann",
  password: "Pa55word!",
  groups: ["CC Users"],
  loginEnabled: true,
  remoteAuthentication: false,
  passwordExpirationEnabled: false,
  forcePasswordChange: false,
};
const MEMBERSHIP = { userName: "ann", groupName: ["System Administrators"] };

/** In an order in which each succeeds. */
const CALLS = {
  "system/getSystemInfo": {},
  "category/addCategory": { name: "Hall", node: true, device: false, type: "String" },
  "category/editCategory": { currentName: "Hall", newName: "Room", forNode: true, forDevice: false },
  "category/addElementToCategory": { category: "Room", elements: ["A"] },
  "category/renameElementInCategory": { category: "Room", currentElement: "A", newElement: "B" },
  "category/getCategory": { name: "Room" },
  "node/addAssociationToNode": LABEL,
  "node/getNodeByAssociation": LABEL.associations[0],
  "node/deleteAssociationFromNode": LABEL,
  "category/deleteElementFromCategory": { category: "Room", elements: ["B"] },
  "category/deleteCategory": { name: "Room" },
  "user/addUser": { user: USER },
  "user/editUser": { user: { ...USER, loginEnabled: false } },
  "user/addUserToGroup": MEMBERSHIP,
  "user/deleteUserFromGroup": MEMBERSHIP,
  "user/getUser": { userName: "ann" },
  "user/getAllUsers": {},
  "user/deleteUser": { userName: "ann" },
  "node/getCCSGAppletURL": {},
  "node/getCCSGHTMLClientURL": {},
  "node/getInterfaceURL": { interfaceID: "1000" },
  "node/getAccessMethodsForNode": { nodeName: "node-1", username: "admin" },
  "node/getAccessMethodsForNodeByInterfaceID": { interfaceID: "1000", username: "admin" },
  "node/getNodeByName": { name: "node-*" },
  "node/getNodeByInterfaceName": { interfaceName: "KVM" },
  "node/getNodesForUser": { username: "admin" },
  "node/getNodeStatus": { name: "node-1" },
  "node/renameNode": { currentNodeName: "node-2", newNodeName: "web" },
  power: { nodeName: "web", operation: "power cycle" },
  "node/setNodePower": { nodeName: "node-1", powerInterfaceID: ["1001"], powerOperation: "power off" },
  "node/getNodePower": { nodeName: "node-1" },
  "device/getDevice": { name: "device-1" },
  "device/deleteDevice": { name: "device-1", force: true },
  "logging/runReport": { startDateTime: "2020-01-01T00:00:00Z", numberOfRecordsToGet: 1 },
};

const PROGRAM = `import createClient from "openapi-fetch";
import type { paths } from "./api.js";

export async function callAll(baseUrl: string, authorization: string) {
  const client = createClient<paths>({ baseUrl, headers: { authorization } });
  const plain = [${Object.entries(CALLS).map(([path, body]) => `\nawait client.POST("/v1/${path}", { body: ${JSON.stringify(body)} })`)}
  ] as const;
  const reportID: string = plain[${Object.keys(CALLS).length - 1}].data?.reportID ?? "";
  // @ts-expect-error The overlay's values are in the types.
  const wrong = () => client.POST("/v1/power", { body: { nodeName: "web", operation: "off" } });
  const accepted = await client.POST("/v1/power", {
    body: { nodeName: "node-3", operation: "power on" },
    params: { header: { Prefer: "respond-async", "Idempotency-Key": "a" } },
  });
  const id = accepted.data && "id" in accepted.data ? accepted.data.id : "";
  return [
    ...plain,
    await client.GET("/v1/power/{id}", { params: { path: { id } } }),
    await client.POST("/v1/logging/getReportRecords", { body: { reportID, startingAtRecord: 1 } }),
    await client.POST("/v1/logging/deleteReport", { body: { reportID } }),
    await client.GET("/v1/report", { params: { query: { messageType: "Power", startDateTime: "2020-01-01T00:00:00Z" } }, parseAs: "text" }),
  ];
}`;

async function startCommand({ host, port, tls }) {
  const cwd = folderWith(tls);
  const flags = `--host ${host} --port ${port} --cert cert --key key --server-cert serverCertificate --listen 127.0.0.1:0`;
  const child = spawn(process.execPath, [resolve("packages/gateway/dist/bin.mjs"), ...flags.split(" ")], {
    cwd,
    env: { ...KEEP_CONNECTIONS, XDG_CACHE_HOME: cwd, XDG_CONFIG_HOME: cwd, CCSG_SNAPSHOTS: RECONSTRUCTION },
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  let log = "";
  child.stderr.on("data", (text) => {
    log += text;
  });
  const exited = once(child, "close");
  const printed = await Promise.race([once(child.stdout, "data"), exited.then(() => log)]);
  expect(String(printed)).toMatch(/^http:\/\/127\.0\.0\.1:\d+\n$/);
  return { url: String(printed).trim(), stop: () => child.kill("SIGTERM") && exited };
}

test("a generated client calls every operation, replies fit the schemas, and SIGTERM signs off", async () => {
  const sim = await startSimulator({ snapshot: join(RECONSTRUCTION, "1.2.0") });
  onTestFinished(() => sim.close());
  const { url, stop } = await startCommand(sim);
  const document = await (await fetch(`${url}/openapi.json`)).json();
  expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });
  // These two keep it off the network.
  const env = { ...process.env, REDOCLY_TELEMETRY: "off", REDOCLY_SUPPRESS_UPDATE_NOTICE: "true" };
  const cwd = folderWith({ "openapi.json": JSON.stringify(document) });
  const lint = spawnSync(resolve("tools/node_modules/.bin/redocly"), ["lint", "openapi.json"], {
    cwd,
    env,
    encoding: "utf8",
  });
  expect([lint.status, lint.stderr]).toEqual([0, expect.stringContaining("is valid")]);

  const compilerOptions = { strict: true, module: "nodenext", types: [], skipLibCheck: true };
  const files = {
    "api.ts": astToString(await openapiTS(structuredClone(document))),
    "program.ts": PROGRAM,
    "package.json": '{"type":"module"}',
    "tsconfig.json": JSON.stringify({ compilerOptions }),
  };
  const folder = folderWith(files, resolve("tools/node_modules/.cache"));
  const compiled = spawnSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", folder], {
    encoding: "utf8",
  });
  expect([compiled.stdout, compiled.status]).toEqual(["", 0]);

  const { callAll } = await import(join(folder, "program.js"));
  const replies = await callAll(url, `Basic ${btoa(`${sim.username}:${sim.password}`)}`);
  const pathOf = ({ response }) => new URL(response.url).pathname.replace(/[\da-f-]{36}$/, "{id}");
  expect(replies.map(pathOf).sort()).toEqual(Object.keys(document.paths).sort());
  const check = checkerFor(document);
  for (const reply of replies) {
    expect(reply.error).toBeUndefined();
    const { post, get } = document.paths[pathOf(reply)];
    const { schema } = (post ?? get).responses[200].content[reply.response.headers.get("content-type")];
    const values = !pathOf(reply).endsWith("/report")
      ? [reply.data]
      : reply.data
          .trimEnd()
          .split("\n")
          .map((line) => JSON.parse(line));
    for (const value of values) expect(check(schema, value), pathOf(reply)).toEqual([]);
  }
  const refusal = await (await fetch(`${url}/v1/report`)).json();
  expect(check(document.components.schemas.Problem, refusal)).toEqual([]);

  expect(await stop()).toEqual([0, null]);
  expect(sim.appliance.sessions.size).toBe(0);
});
