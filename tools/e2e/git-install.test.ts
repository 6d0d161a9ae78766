import { expect, test } from "vitest";
import { folderWith } from "../testing/wsdl.js";
import { sh } from "./shell.js";

test("ccsg-gen runs from a git install, and what it writes builds by the steps that it prints", async () => {
  const project = folderWith({ "package.json": "{}" });
  await sh(project, 'npm install "git+file://$REPOSITORY"', { REPOSITORY: process.cwd() });
  const printed = await sh(project, "node_modules/.bin/ccsg-gen --api-version 1.1.0 --out set");
  await sh(project, printed.split("To build:")[1]);
  expect(await sh(`${project}/set`, `node -p 'require("@ccsg/device").apiVersion'`)).toBe("1.1.0\n");
});
