// The packed packages in the builds that consumers have, installed as the README says.

import { readdirSync, readFileSync, realpathSync } from "node:fs";
import { resolve } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { blocksOf } from "../testing/manual.js";
import { simulate } from "./commands.js";
import { scratchFolders, sh, writeFiles } from "./shell.js";

const TOOLS = { TSC: resolve("node_modules/.bin/tsc"), ESBUILD: resolve("node_modules/.bin/esbuild") };
const LIBRARIES = `@types/node@20.19.43 msw@2.15.0 vitest@4.1.12 happy-dom@20 vite@7 rollup@4
  @rollup/plugin-commonjs@29 @rollup/plugin-node-resolve@16 @rollup/plugin-json@6`.split(/\s+/);
const consumerFile = (name) => readFileSync(`${import.meta.dirname}/consumer/${name}`, "utf8");

const scratch = scratchFolders();
const app = scratch({
  "package.json": { type: "module" },
  "follow.mjs": consumerFile("follow.mjs"),
  "main.mjs": 'import { firstNode } from "./follow.mjs"; firstNode(process.argv[2]).then(console.log);',
});
let simulator: Awaited<ReturnType<typeof simulate>>;
const run = (command, cwd = app) =>
  sh(cwd, command, { ...simulator.env, ...TOOLS, XDG_CACHE_HOME: scratch() });

beforeAll(async () => {
  const printed = await sh(".", 'node tools/pack.mjs "$TO"', { TO: scratch() });
  // No @ccsg package may come from a registry, so theirs is one that nothing listens at.
  writeFiles(app, { ".npmrc": "@ccsg:registry=http://127.0.0.1:1/\nfetch-retries=0\n" });
  await sh(app, `${printed.trim().split("\n").at(-1)} ${LIBRARIES.join(" ")}`);
  simulator = await simulate(`${app}/node_modules/.bin/ccsg-simulate`, [], app);
});
afterAll(() => simulator?.stop());

test("every package lies inside the project, as Next.js demands, and only once", async () => {
  const scope = `${realpathSync(app)}/node_modules/@ccsg`;
  const folders = readdirSync(scope).map((name) => `${scope}/${name}`);
  expect(folders.map((folder) => realpathSync(folder))).toEqual(folders);
  expect(await run("find node_modules -mindepth 2 -name @ccsg")).toBe("");
});

test("the README's program compiles with the settings of tsc --init", async () => {
  const program = blocksOf("README.md").find(({ language }) => language === "ts").text;
  writeFiles(app, { "readme/main.ts": program });
  await run('"$TSC" --init --types node; "$TSC" --noEmit', `${app}/readme`);
  expect(readFileSync(`${app}/readme/tsconfig.json`, "utf8")).toContain('"exactOptionalPropertyTypes": true');
});

test.each([
  [
    "Rollup",
    'npx --no -- rollup main.mjs -p node-resolve={exportConditions:[\\"node\\"]} -p commonjs -p json --entryFileNames main.mjs --chunkFileNames [hash].mjs -d',
    "main.mjs",
  ],
  ["Vite", "npx --no -- vite build --ssr main.mjs --outDir", "main.js"],
  ["esbuild, as ESM", '"$ESBUILD" main.mjs --bundle --platform=node --format=esm --outdir=', "main.js"],
  [
    "esbuild, as CommonJS",
    '"$ESBUILD" main.mjs --bundle --platform=node --out-extension:.js=.cjs --outdir=',
    "main.cjs",
  ],
])("a bundle by %s follows an appliance, with no file of ours beside it", async (_name, build, main) => {
  const out = scratch({ "package.json": { type: "module" } });
  writeFiles(app, { "vite.config.js": "export default { ssr: { noExternal: true } };" });
  await run(`${build}${build.endsWith("=") ? "" : " "}'${out}'`);
  expect(await run(`node ${main}; node ${main} node`, out)).toBe("appliance node-1\ncache node-1\n");
});

test("what a process links after the packages were upgraded under it is not taken for the new release's", async () => {
  writeFiles(app, {
    "upgraded.mjs": `import { readFileSync, writeFileSync } from "node:fs";
      import { follow } from "./follow.mjs";
      const followed = await follow();
      const overlay = "node_modules/@ccsg/snapshots/dist/wsdl/overlay.json";
      writeFileSync(overlay, readFileSync(overlay, "utf8").replace("Finds nodes by name.", "New words."));
      await followed.rereadApi("1.77.0");`,
    "words.mjs": `import { follow } from "./follow.mjs";
      const { api, source } = await follow();
      console.log(source, JSON.stringify(api.services).includes("New words."));`,
  });
  expect(await run("node upgraded.mjs; node words.mjs")).toBe("cache true\n");
});

test("a client works under Vitest with happy-dom", async () => {
  const folder = `${app}/dom`;
  writeFiles(folder, {
    "client.test.js": consumerFile("happy-dom.mjs"),
    "vitest.config.js": "export default {};",
  });
  const vitest = "../node_modules/.bin/vitest run --environment happy-dom --testTimeout 600000";
  expect(await run(`NO_COLOR=1 ${vitest}`, folder)).toMatch(/Tests +2 passed/);
});

test('with http: "node", neither undici nor Node\'s fetch is loaded', async () => {
  writeFiles(app, {
    "loaded.mjs": `import { Session } from "node:inspector";
      import { firstNode } from "./follow.mjs";
      await firstNode(process.argv[2]);
      const [session, urls] = [new Session(), []];
      session.connect();
      session.on("Debugger.scriptParsed", ({ params }) => urls.push(params.url)).post("Debugger.enable");
      console.log(urls.filter((url) => /undici/.test(url)).length);`,
  });
  expect(await run("node loaded.mjs node; node loaded.mjs fetch")).toBe("0\n2\n");
});
