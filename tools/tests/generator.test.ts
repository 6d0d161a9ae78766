import { readdirSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { join, resolve } from "node:path";
import { captureSnapshot, describeSet, generate, openSnapshot, snapshotFromFiles } from "@ccsg/generator";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { secondReading } from "../../generators/sdk/src/second-reading.js";
import { CONSTRUCTS } from "../testing/constructs.js";
import { runNode } from "../testing/process.js";
import { randomSchema } from "../testing/random-schema.js";
import { echoOf, echoWsdl, folderWith, setOf } from "../testing/wsdl.js";

const bundled = (name) => readFileSync(`wsdl/1.2.0/${name}Service.wsdl`, "utf8");
const treeOf = (root) =>
  Object.fromEntries(
    readdirSync(root, { recursive: true })
      .filter((path) => statSync(join(root, path)).isFile())
      .map((path) => [path, readFileSync(join(root, path), "utf8")]),
  );

test("output is repeatable, and a failed run leaves it whole", async () => {
  const [first, second] = [folderWith(), folderWith()];
  for (const root of [first, second]) await generate({ snapshot: await openSnapshot("1.0.0"), root });
  expect(treeOf(first)).toEqual(treeOf(second));

  // A file where a package's folder has to go fails the run after other files have been moved.
  const root = folderWith({ ...treeOf(first), "packages/device": "in the way" });
  const before = treeOf(root);
  await expect(generate({ snapshot: await openSnapshot("1.2.0"), root })).rejects.toThrow(/device/);
  expect(treeOf(root)).toEqual(before);
});

test("every construct, and hostile names and docs, compile under strict TypeScript", async () => {
  // biome-ignore lint/suspicious/noTemplateCurlyInString: this text has to stay text
  const doc = "*/ throw 1; /* ${process.exit()} {{> x}} &quot;'` @ts-nocheck";
  const mixes = fc.sample(fc.gen(), { seed: 5, numRuns: 15, unbiased: true }).map((draw) => ({
    schema: randomSchema((limit) => draw(fc.nat, limit - 1)),
  }));
  const files = [...Object.values(CONSTRUCTS), ...mixes].map(({ schema, form }, at) => [
    `${at}.wsdl`,
    echoWsdl(schema, { form, doc, portType: `../../{{x}}&quot;*/${at}` }),
  ]);
  const snapshot = await snapshotFromFiles(folderWith(Object.fromEntries(files)), "1.0.0");
  const config = {
    extends: resolve("tsconfig.base.json"),
    compilerOptions: { noUnusedLocals: true },
    include: ["packages"],
    files: [resolve("packages/runtime/src/index.ts")],
  };
  const root = folderWith({ "tsconfig.json": JSON.stringify(config) }, "tools/node_modules/.cache");
  const { changed } = await generate({ snapshot, root });
  expect(
    changed.filter((path) => !/^(package\.json|(packages|vendor|wsdl)(\/\w[\w.-]*)+)$/.test(path)),
  ).toEqual([]);
  expect(readdirSync(join(root, "packages"))).toHaveLength(files.length);
  expect(JSON.parse(readFileSync(join(root, "packages/x-0/package.json"), "utf8")).description).toContain(
    '../../{{x}}"*/0',
  );
  expect(await runNode(["node_modules/typescript/bin/tsc", "-p", root])).toEqual({ stdout: "", stderr: "" });
});

test("a WSDL reads the same however it was saved", async () => {
  const text = `<?xml version="1.0" encoding="UTF-8"?>\n${echoWsdl(echoOf(""), { doc: "Büro" })}`;
  const clean = await setOf({ "service.wsdl": text });
  expect(clean.services[0].operations[0].doc).toBe("Büro");
  const utf16 = () => Buffer.from(`\uFEFF${text}`, "utf16le");
  const saved = [
    `\uFEFF${text}`,
    text.replaceAll("\n", "\r\n"),
    utf16(),
    utf16().swap16(),
    Buffer.from(text.replace("UTF-8", "ISO-8859-1"), "latin1"),
    Buffer.from(text, "latin1"),
  ];
  for (const bytes of saved) {
    expect((await setOf({ "my copy (1).txt": bytes }, "my copy (1).txt")).snapshot.files).toEqual(
      clean.snapshot.files,
    );
  }
});

test("a damaged WSDL gives a typed error or a valid set", async () => {
  const text = echoWsdl(CONSTRUCTS["simple content, lists, unions and facets"].schema);
  const damage = fc.tuple(fc.nat(text.length), fc.nat(30), fc.constantFrom("", "<", '"', ":", "-1", " "));
  const property = fc.asyncProperty(damage, async ([at, length, filler]) => {
    const outcome = await setOf({
      "service.wsdl": text.slice(0, at) + filler + text.slice(at + length),
    }).then(
      ({ services }) => `${services.length} service`,
      ({ name }) => name,
    );
    expect(["1 service", "WsdlError"]).toContain(outcome);
  });
  await fc.assert(property, { seed: 7, numRuns: 300 });
});

test("the limits on size and documents are enforced", async () => {
  await expect(setOf({ "service.wsdl": " ".repeat(33 * 2 ** 20) })).rejects.toThrow(/limit of 32 MiB/);
  const chain = Array.from({ length: 501 }, (_, at) => [
    `${at}.xsd`,
    `<schema xmlns="http://www.w3.org/2001/XMLSchema"><include schemaLocation="${at + 1}.xsd"/></schema>`,
  ]);
  await expect(
    setOf({ ...Object.fromEntries(chain), "service.wsdl": echoWsdl('<include schemaLocation="0.xsd"/>') }),
  ).rejects.toThrow(/limit of 500 documents/);
});

test("the WSDL wins over the overlay, and a user's overlay can catch up", async () => {
  const wsdl = bundled("AuthenticationAndAuthorization")
    .replace(/(name="signOn">\s*<sequence>)/, '$1<element name="int_0" type="int"/>')
    .replaceAll("signOff", "authenticate");
  const { services, warnings, snapshot } = await setOf({ "service.wsdl": wsdl });
  const parameters = (set) =>
    set[0].operations.map(({ name, request }) => [
      name,
      ...request.fields().map((field) => `${field.name}${field.secret ? "*" : ""}`),
    ]);
  expect(parameters(services)).toEqual([["signOn", "int_0", "String_1*", "String_2*"]]);
  expect(warnings).toEqual([expect.stringMatching(/auth\.signOn takes \(int, string, string\).*wire names/)]);

  const signOn = {
    parameters: [
      { name: "realm", type: "int" },
      { name: "username", type: "string" },
      { name: "password", type: "string", secret: true },
    ],
  };
  const overlay = (formatVersion) => ({
    overlayFile: join(
      folderWith({
        "o.json": JSON.stringify({
          formatVersion,
          services: { AuthenticationAndAuthorizationService: { operations: { signOn } } },
        }),
      }),
      "o.json",
    ),
  });
  expect(parameters((await describeSet(snapshot, overlay(1))).services)).toEqual([
    ["signOn", "realm", "username", "password*"],
  ]);
  await expect(describeSet(snapshot, overlay(2))).rejects.toThrow(/needs a newer generator/);
});

test("wsdl-tsclient agrees about the bundled snapshot, and a disagreement is a warning", async () => {
  const snapshot = await openSnapshot("1.2.0");
  expect(await secondReading(snapshot, () => true)).toEqual([]);
  const files = new Map(
    [...snapshot.files].map(([name, text]) => [name, text.replace('"firmwareVersion"', '"other"')]),
  );
  expect(await secondReading({ ...snapshot, files }, () => true)).toEqual([
    expect.stringContaining("does not see SystemInfo.firmwareVersion"),
    expect.stringContaining("only wsdl-tsclient sees SystemInfo.other"),
  ]);
});

test("a capture asks only the given host for imports, and stores no address", async () => {
  const [schema] = /<schema[\s\S]*<\/schema>/.exec(bundled("SystemManagement"));
  const path = "/CommandCenterWebServices/SystemManagementServicePort";
  const wsdl = bundled("SystemManagement")
    .replace(
      schema,
      `<schema xmlns="http://www.w3.org/2001/XMLSchema"><import schemaLocation="http://127.0.0.1:1${path}?xsd=1"/></schema>`,
    )
    .replace("ccsg.invalid", "127.0.0.1");
  const pages = { [`${path}?wsdl`]: wsdl, [`${path}?xsd=1`]: schema };
  const server = createServer(({ url }, response) =>
    response.writeHead(pages[url] ? 200 : 404).end(pages[url]),
  );
  await new Promise((ready) => server.listen(0, "127.0.0.1", ready));
  onTestFinished(() => void server.close());
  const options = { host: "127.0.0.1", wsdlPort: server.address().port, apiVersion: "1.3.0" };

  const { files } = await captureSnapshot(options);
  expect([...files.keys()]).toEqual(["SystemManagementService.wsdl", "SystemManagementService.xsd"]);
  expect([...files.values()].join()).not.toContain("127.0.0.1");
  await expect(captureSnapshot({ ...options, services: ["Nope"] })).rejects.toThrow(/NopeServicePort.*404/);
  await expect(captureSnapshot({ ...options, apiVersion: "../../x" })).rejects.toThrow(/not an API version/);
});
