import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { folderWith } from "../../../../tools/testing/folders.js";
import { reconstructedWsdl } from "../../../../tools/testing/reconstruction/files.js";
import { echoWsdl } from "../../../../tools/testing/wsdl/echo.js";
import { PeerParser } from "./peer-parser.js";

/** Nests so many types of one name that wsdl-tsclient runs out of names, and throws in its callback. */
const nested = (depth) =>
  depth === 0
    ? '<element name="echo" type="string"/>'
    : `<element name="echo"><complexType><sequence>${nested(depth - 1)}</sequence></complexType></element>`;

test("a file that crashes wsdl-tsclient is an error, and the next one is still read", async () => {
  const folder = folderWith({
    "sound.wsdl": reconstructedWsdl("SystemManagement"),
    "deep.wsdl": echoWsdl(nested(70)),
  });
  const parser = new PeerParser();
  onTestFinished(() => parser.close());
  const handlers = process.listeners("uncaughtException");
  const crashing = parser.portsOf(join(folder, "deep.wsdl"));
  expect(process.listeners("uncaughtException")).toEqual(handlers);
  await expect(crashing).rejects.toThrow("Subdefinition");
  expect(await parser.portsOf(join(folder, "sound.wsdl"))).toMatchObject([
    { methods: [{ name: "getSystemInfo" }] },
  ]);
});
