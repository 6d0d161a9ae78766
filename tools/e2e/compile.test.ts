import { resolve } from "node:path";
import { generate } from "@ccsg/generator";
import { expect, test } from "vitest";
import { startProcess } from "../testing/commands/start.js";
import { folderWith } from "../testing/folders.js";
import { hostileSnapshot } from "../testing/wsdl/hostile.js";

test("every construct, and hostile names and docs, compile under strict TypeScript", async () => {
  const { snapshot } = await hostileSnapshot();
  const config = {
    extends: resolve("tsconfig.base.json"),
    compilerOptions: { noUnusedLocals: true },
    include: ["packages"],
    files: [resolve("packages/runtime/src/index.ts")],
  };
  const root = folderWith({ "tsconfig.json": JSON.stringify(config) }, "tools/node_modules/.cache");
  await generate({ snapshot, root });
  expect(await startProcess("node_modules/typescript/bin/tsc", ["-p", root]).ended).toEqual({
    status: 0,
    out: "",
    err: "",
  });
});
