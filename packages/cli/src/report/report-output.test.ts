import { expect, test, vi } from "vitest";
import { write } from "../output/output.js";
import { createReportOutput } from "./report-output.js";

vi.mock("../output/output.js", async (original) => ({ ...(await original()), write: vi.fn(async () => {}) }));

test("a followed log's heading lines up with a first record that comes later", async () => {
  const output = await createReportOutput("table", undefined, new AbortController().signal);
  async function* records() {
    await output.flush();
    yield { entryDateTime: new Date(0), userName: "ann", messageType: "Power", message: "off" };
  }
  await output.print(records());
  expect(write.mock.calls.join("").split("\n")).toEqual([
    "TIME                      USER  TYPE   NODE  MESSAGE",
    "1970-01-01T00:00:00.000Z  ann   Power        off",
    "",
  ]);
});
