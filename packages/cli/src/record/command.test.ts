import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../../../../tools/testing/folders.js";
import { ccsgOnSimulator } from "../../test/ccsg.js";

const { answers, called, calls, ccsg, ccsgWith, folder, running, sim } = await ccsgOnSimulator();

test("record shows its progress and what it stored, and replaces nothing", async () => {
  const { status, err } = await ccsgWith({ terminal: true })("record", "before");
  expect(status).toBe(0);
  expect(err).toMatch(/\[#+-+\] \d+\/\d+ node\.getNodePower/);
  expect(err).toContain(
    "Inventory: nodes 12, devices 1, users 1, categories 1.\nSurvey: 16 answered, 0 drifted",
  );
  expect(called("signOn")).toHaveLength(1);
  const index = readFileSync(join(folder, "before/recording.json"), "utf8");

  calls.length = 0;
  for (const [path, message] of [
    ["before", "holds a recording"],
    [".", "is not empty"],
    ["cert", "is a file"],
    ["", "is empty"],
  ])
    expect(await ccsg("record", path)).toMatchObject({ status: 2, err: expect.stringContaining(message) });
  expect(calls).toEqual([]);
  expect(readFileSync(join(folder, "before/recording.json"), "utf8")).toBe(index);
});

test("Ctrl-C signs off and leaves no folder", async () => {
  answers.getNodeByName = () => void running.kill("SIGINT");
  expect((await ccsg("record", "cut")).status).toBe(130);
  expect([
    existsSync(join(folder, "cut")),
    sim.appliance.sessions.size,
    called("deleteReport").length,
  ]).toEqual([false, 0, 1]);
});

test("a version is not guessed", async () => {
  const empty = folderWith();
  expect((await ccsg("record", empty, "--api-version", "1.1.0")).err).toContain("has API 1.2.0, not 1.1.0");
  answers.getSystemInfo = () => ({});
  expect(await ccsg("record", empty)).toMatchObject({
    status: 2,
    err: expect.stringContaining("Give --api-version"),
  });
  expect(readdirSync(empty)).toEqual([]);
  expect((await ccsg("record", empty, "--api-version", "1.3")).err).toContain("Recorded API 1.3.0");
});
