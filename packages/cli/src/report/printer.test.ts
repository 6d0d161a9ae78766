import { expect, test, vi } from "vitest";
import { createReportPrinter } from "./printer.js";

test("a followed log's heading lines up with a first record that comes later", async () => {
  const write = vi.fn(async () => {});
  const printer = await createReportPrinter(
    { write, isTerminal: false },
    "table",
    undefined,
    new AbortController().signal,
  );
  async function* records() {
    await printer.flush();
    yield { entryDateTime: new Date(0), userName: "ann", messageType: "Power", message: "off" };
  }
  await printer.print(records());
  expect(write.mock.calls.join("").split("\n")).toEqual([
    "TIME                      USER  TYPE   NODE  MESSAGE",
    "1970-01-01T00:00:00.000Z  ann   Power        off",
    "",
  ]);
});
