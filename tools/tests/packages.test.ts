import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:https";
import { bundledVersions, describeSet, openSnapshot } from "@ccsg/generator";
import { createTransport } from "@ccsg/runtime";
import { sample, sampleResult } from "@ccsg/runtime/server";
import { isOptional, shapeOf } from "@ccsg/runtime/toolkit";
import * as soap from "soap";
import { expect, onTestFinished, test } from "vitest";
import { apiVersion, services } from "../../packages/client/src/services.generated.js";
import { makeIdentity } from "../../packages/simulator/src/certificates.js";
import { libxmlErrorsIn } from "../testing/checkers/libxml.js";
import { reconstructedWsdl } from "../testing/reconstruction/files.js";
import { generateReconstruction } from "../testing/reconstruction/packages.js";
import { guardedServer } from "../testing/servers/mock-server.js";

const reconstruction = await generateReconstruction();
const { authService, createAuthClient } = await import(`${reconstruction}/auth/src/index.ts`);
const { createNodeClient, NodeDataSchema, nodeService, SetNodePowerRequestSchema } = await import(
  `${reconstruction}/node/src/index.ts`
);
const { mockNodeService, nodeManagementException } = await import(`${reconstruction}/node/src/mock.ts`);
const current = await openSnapshot(apiVersion, ".");
const { wireServices } = await describeSet(current);

function mocked(handlers) {
  const server = guardedServer(...handlers);
  server.listen();
  onTestFinished(() => server.close());
}

test("generated clients, types and mocks fit 110 columns", () => {
  const lines = readdirSync(reconstruction, { recursive: true, encoding: "utf8" })
    .filter((path) => /src.(client|mock|types)\.ts$/.test(path))
    .map((path) => readFileSync(`${reconstruction}/${path}`, "utf8"))
    .filter((text) => text.startsWith("// Generated"))
    .flatMap((text) => text.split("\n"));
  expect(lines).toContain("  getAccessMethodsForNodeByInterfaceID(");
  expect(lines.filter((line) => line.length > 110)).toEqual([]);
});

test("the snapshots follow the guide's change log", async () => {
  expect(bundledVersions()).toEqual(expect.arrayContaining(["1.0.0", "1.1.0", "1.2.0"]));
  const sets = await Promise.all(
    ["1.0.0", "1.1.0", "1.2.0"].map(async (each) => describeSet(await openSnapshot(each))),
  );
  expect(sets.map((set) => set.services.flatMap(({ operations }) => operations).length)).toEqual([
    34, 37, 37,
  ]);
  expect(sets.flatMap(({ warnings }) => warnings)).toEqual([]);
  const added = sets[2].services
    .flatMap(({ operations }) => operations)
    .filter(({ since }) => since === "1.1.0");
  expect(added.map(({ name }) => name)).toEqual(["deleteDevice", "getDevice", "getNodeStatus"]);
});

/** The overlay lets a caller leave out an added parameter that the schema demands. Here it is given. */
function sparseInput(service, { name, request }) {
  const wire = wireServices
    .find((each) => each.name === service.name)
    .operations.find((each) => each.name === name);
  const full = sample(request);
  const demanded = shapeOf(request).fields.filter(
    (_, at) => !isOptional(shapeOf(wire.request).fields[at], "wire"),
  );
  return {
    ...Object.fromEntries(demanded.map((field) => [field.name, full[field.name]])),
    ...sample(request, { sparse: true }),
  };
}

test.each(services)("libxml2 accepts every request and mock reply of $name", async (service) => {
  const mock = await import(`../../packages/${service.name}/src/mock.ts`);
  mocked(Object.entries(mock).find(([name]) => name.startsWith("mock"))[1]());
  const messages = [];
  const transport = createTransport({
    host: "127.0.0.1",
    strict: true,
    async fetch(url, init) {
      const response = await fetch(url, init);
      messages.push(init.body, await response.clone().text());
      return response;
    },
  });
  for (const operation of service.operations) {
    for (const sparse of [false, true]) {
      expect(
        await transport.call(
          service,
          operation,
          sparse ? sparseInput(service, operation) : sample(operation.request),
        ),
      ).toEqual(sampleResult(operation));
    }
  }
  expect(messages).toHaveLength(service.operations.length * 4);
  expect(await libxmlErrorsIn(current, service, messages)).toEqual([]);
});

test("a mock answers with overrides and typed faults", async () => {
  mocked(
    mockNodeService({
      getNodeByName: ({ name }) => [{ name, associations: [], interfacesData: [] }],
      renameNode: () => nodeManagementException({ code: "E1", message: "Taken." }),
    }),
  );
  const client = createNodeClient(createTransport({ host: "127.0.0.1" }));
  expect(await client.getNodeByName({ sessionID: "s-1", name: " <a> " })).toEqual([
    { name: " <a> ", associations: [], interfacesData: [] },
  ]);
  await expect(
    client.renameNode({ sessionID: "s-1", currentNodeName: "a", newNodeName: "b" }),
  ).rejects.toMatchObject({
    kind: "fault",
    code: "E1",
    exception: "NodeManagementException",
  });
});

test("the validators are Standard Schemas that carry the overlay's rules", () => {
  const node = { name: null, associations: [], interfacesData: [] };
  expect(NodeDataSchema["~standard"].validate(node)).toEqual({ value: node });
  const paths = (schema, value) =>
    schema["~standard"].validate(value).issues.map(({ path }) => path.join("."));
  expect(paths(NodeDataSchema, { ...node, associations: [{ category: 1, element: "" }] })).toEqual([
    "associations.0.category",
  ]);
  expect(
    paths(SetNodePowerRequestSchema, { sessionID: "s", powerInterfaceID: [], powerOperation: "off" }),
  ).toEqual(["nodeName", "powerInterfaceID", "powerOperation"]);
});

test("the clients call a node-soap server over mutual TLS", async () => {
  // One pair serves both ends.
  const { cert, key } = await makeIdentity("both");
  const server = createServer({ cert, key, ca: cert, requestCert: true, rejectUnauthorized: false });
  const peers = [];
  server.on("secureConnection", (socket) =>
    peers.push(socket.getPeerX509Certificate()?.toString().replace(/\s/g, "")),
  );
  const calls = [];
  const answer = (result) => (args) => {
    calls.push(args);
    return { result };
  };
  const serve = (service, operations) => {
    const ports = { [`CC_SG_${service.portType}`]: { [`${service.portType}Port`]: operations } };
    return new Promise((ready) =>
      soap.listen(
        server,
        service.path,
        ports,
        reconstructedWsdl(service.portType.replace(/Service$/, "")),
        ready,
      ),
    );
  };
  await serve(authService, { signOn: answer("007") });
  await serve(nodeService, {
    setNodePower: answer(true),
    getNodeByName: answer([{ associations: [{ category: "Rack", element: "01" }], name: "web & db" }]),
  });
  await new Promise((ready) => server.listen(0, "127.0.0.1", ready));
  const transport = createTransport({
    host: "127.0.0.1",
    port: server.address().port,
    tls: { cert, key, serverCertificate: cert },
  });
  onTestFinished(() => transport.close().then(() => void server.close()));

  const sessionID = await createAuthClient(transport).signOn({ username: "admin", password: "p<&>" });
  const node = createNodeClient(transport);
  const job = {
    nodeName: "web",
    powerInterfaceID: ["a", "b"],
    powerOperation: "power off",
    sequenceInterval: 2,
    reasonForAccess: "why",
  };
  expect(await node.setNodePower({ ...job, sessionID })).toBe(true);
  expect(await node.getNodeByName({ sessionID, name: "w*" })).toEqual([
    { associations: [{ category: "Rack", element: "01" }], interfacesData: [], name: "web & db" },
  ]);
  expect(calls).toEqual([
    { String_1: "admin", String_2: "p<&>" },
    {
      String_1: "007",
      String_2: "web",
      arrayOfString_3: ["a", "b"],
      String_4: "power off",
      Integer_5: 2,
      String_6: "why",
    },
    { String_1: "007", String_2: "w*" },
  ]);
  expect(new Set(peers)).toEqual(new Set([cert.replace(/\s/g, "")]));
});

test("a built package loads by import and by require, and its main entry leaves msw alone", () => {
  const script = `const { apiVersion } = require("@ccsg/node");
    const msw = Object.keys(require.cache).some((path) => /[\\\\/]msw[\\\\/]/.test(path));
    import("@ccsg/node").then((esm) => console.log("%s %s %s", apiVersion === esm.apiVersion, msw, typeof require("@ccsg/node/mock").mockNodeService));`;
  expect(execFileSync(process.execPath, ["-e", script], { cwd: "packages/node", encoding: "utf8" })).toBe(
    "true false function\n",
  );
});
