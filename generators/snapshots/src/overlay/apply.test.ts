import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../../../../tools/testing/folders.js";
import { reconstructedWsdl } from "../../../../tools/testing/reconstruction/files.js";
import { setOf } from "../../../../tools/testing/wsdl/echo.js";
import { describeSet } from "../index.js";

test("the WSDL wins over the overlay, and a user's overlay can catch up", async () => {
  const wsdl = reconstructedWsdl("AuthenticationAndAuthorization")
    .replace(/(name="signOn">\s*<sequence>)/, '$1<element name="int_0" type="int"/>')
    .replaceAll("signOff", "authenticate");
  const { services, warnings, snapshot } = await setOf({ "service.wsdl": wsdl });
  const parameters = (set) =>
    set[0].operations.map(({ name, request }) => [
      name,
      ...request.fields().map((field) => `${field.name}${field.secret ? "*" : ""}`),
    ]);
  expect(parameters(services)).toEqual([["signOn", "int_0", "String_1*", "String_2*"]]);
  expect(warnings).toEqual([expect.stringMatching(/auth\.signOn takes \(int, string, string\).*wire names/)]);

  const signOn = {
    parameters: [
      { name: "realm", type: "int" },
      { name: "username", type: "string" },
      { name: "password", type: "string", secret: true },
    ],
  };
  const overlay = (formatVersion) => ({
    overlayFile: join(
      folderWith({
        "o.json": JSON.stringify({
          formatVersion,
          services: { AuthenticationAndAuthorizationService: { operations: { signOn } } },
        }),
      }),
      "o.json",
    ),
  });
  expect(parameters((await describeSet(snapshot, overlay(1))).services)).toEqual([
    ["signOn", "realm", "username", "password*"],
  ]);
  await expect(describeSet(snapshot, overlay(2))).rejects.toThrow(/needs a newer generator/);
});
