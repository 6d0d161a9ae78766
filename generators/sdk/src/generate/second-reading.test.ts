import { openSnapshot } from "@ccsg/snapshots";
import { expect, test } from "vitest";
import { secondReading } from "./second-reading.js";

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
