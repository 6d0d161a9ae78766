import { FORMAT_VERSION, readStored } from "@ccsg/snapshots";
import { expect, test } from "vitest";
import { z } from "zod";

const THIRD = {
  version: 3,
  migrations: {
    1: ({ server }) => ({ host: server }),
    2: ({ host }) => ({ hosts: [host] }),
  },
  schema: z.strictObject({ formatVersion: z.literal(3), hosts: z.array(z.string()) }),
};
const read = (contents, format = THIRD) =>
  readStored("a.json", format, Buffer.from(JSON.stringify(contents)));

test.each([
  { formatVersion: 1, server: "lab" },
  { formatVersion: 2, host: "lab" },
  { formatVersion: 3, hosts: ["lab"] },
])("a file of version $formatVersion opens as today's", (contents) => {
  expect(read(contents)).toEqual({ formatVersion: 3, hosts: ["lab"] });
});

test.each([
  [{ formatVersion: 4, hosts: [] }, "a.json has format version 4, which needs a newer"],
  [{ formatVersion: 0, hosts: [] }, "a.json is not valid: formatVersion"],
  [{ formatVersion: "1", server: "lab" }, "a.json is not valid: formatVersion"],
  [{ formatVersion: 1, server: 7 }, "a.json is not valid: hosts.0"],
  [null, "a.json is not valid"],
])("%j is refused", (contents, message) => {
  expect(() => read(contents)).toThrow(message);
});

test("a schema alone reads version 1, whichever versions other formats have reached", () => {
  const schema = z.object({ formatVersion: z.literal(FORMAT_VERSION) });
  expect(read({ formatVersion: 1 }, schema)).toEqual({ formatVersion: 1 });
  expect(() => read({ formatVersion: 2 }, schema)).toThrow("has format version 2");
});
