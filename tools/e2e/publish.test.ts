import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { folderWith } from "../testing/wsdl.js";
import { sh } from "./shell.js";

const { runServer } = createRequire(import.meta.url)("verdaccio");

const PROGRAM = `import { connect } from "@ccsg/client";
import { apiVersion } from "@ccsg/node";
import { startSimulator } from "@ccsg/simulator";

void (async () => {
  const { host, port, tls, username, password, close } = await startSimulator({ apiVersion });
  const cc = await connect({ host, port, tls, username, password });
  console.log(apiVersion, (await cc.node.getNodeByName({ name: "node-1" }))[0]?.name);
  await cc.close();
  await close();
})();`;

test("two sets are published, installed by dist-tag and used from ESM and CommonJS", async () => {
  const folder = folderWith();
  // No uplinks: nothing that reaches this registry can go further.
  const packages = { "@ccsg/*": { access: "$all", publish: "$all" } };
  const configPath = `${folder}/config.yaml`;
  const server = await runServer({
    configPath,
    self_path: configPath,
    storage: `${folder}/storage`,
    uplinks: {},
    packages,
    log: { level: "fatal" },
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  const registry = `http://127.0.0.1:${server.address().port}/`;
  const npmrc = `@ccsg:registry=${registry}\n${registry.slice(5)}:_authToken=none\n`;

  const clone = `${folder}/clone`;
  await sh(".", 'git clone -q . "$CLONE"', { CLONE: clone });
  writeFileSync(`${clone}/.npmrc`, npmrc);
  const release = `pnpm release --registry ${registry}`;
  await sh(
    clone,
    `pnpm install --frozen-lockfile; pnpm gen --api-version 1.2.0; ${release}; pnpm gen --api-version 1.1.0; ${release}`,
  );
  const { "dist-tags": tags } = await (await fetch(`${registry}@ccsg%2fnode`)).json();
  expect(tags).toEqual({
    latest: tags["api-1.2"],
    "api-1.2": expect.stringMatching(/^1\.2\.\d+$/),
    "api-1.1": expect.stringMatching(/^1\.1\.\d+$/),
  });

  for (const line of ["1.1", "1.2"]) {
    const project = folderWith({
      "package.json": "{}",
      ".npmrc": npmrc,
      "main.mts": PROGRAM,
      "main.cts": PROGRAM,
    });
    await sh(
      project,
      `npm install @ccsg/client@api-${line} @ccsg/node@api-${line} @ccsg/simulator @types/node@20`,
    );
    const compile = '"$TSC" --strict --module nodenext --target es2023 --types node main.mts main.cts';
    const printed = await sh(project, `${compile}; node main.mjs; node main.cjs`, {
      TSC: resolve("node_modules/.bin/tsc"),
    });
    expect(printed).toBe(`${line}.0 node-1\n`.repeat(2));
    expect(await sh(project, "node_modules/.bin/ccsg-gen --out set")).toContain("To build:");
  }
});
