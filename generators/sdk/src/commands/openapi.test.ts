import { expect, test } from "vitest";
import { folderWith } from "../../../../tools/testing/folders.js";
import { gen } from "../../test/gen.js";

test.each([
  [["openapi", "--overlay", "mine.json"], {}],
  [["--overlay", "mine.json", "openapi"], {}],
  [["openapi"], { CCSG_OVERLAY: "mine.json" }],
])("an overlay from %j or %j goes into the document", async (args, env) => {
  const cwd = folderWith({ "mine.json": '{"formatVersion":1,"valueSets":{"PowerOperation":["reboot"]}}' });
  expect((await gen(args, env, cwd)).out).toContain('"reboot"');
});
