import { resolve } from "node:path";
import { generate } from "@ccsg/generator";
import { expect, test } from "vitest";
import { libxmlErrors } from "../testing/checkers/libxml.js";
import { startProcess } from "../testing/commands/start.js";
import { folderWith } from "../testing/folders.js";
import { hostileSnapshot } from "../testing/wsdl/hostile.js";
import { forRandomSchemas, samplesSurvive } from "../testing/wsdl/samples.js";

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

test("in any mix of constructs, libxml2 accepts the samples", () =>
  forRandomSchemas(async ({ schema, wsdl, service, operation }) => {
    expect(await libxmlErrors(wsdl, await samplesSurvive(service, operation)), schema).toEqual([]);
  }));
