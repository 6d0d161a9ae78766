import { expect, test } from "vitest";
import { echoOf, echoWsdl, setOf } from "../../../../tools/testing/wsdl/echo.js";
import { emitDescriptors } from "./descriptors.js";
import { Names } from "./names.js";

// tsc fails with TS2590 on an array of some 1,100 items of different types. Compiling one takes too long here.

async function descriptorsOf(schema) {
  const [service] = (await setOf({ "service.wsdl": echoWsdl(schema) })).services;
  return emitDescriptors(service, new Names(service));
}

test("each operation is a constant of a declared type", async () => {
  const code = await descriptorsOf(echoOf(""));
  expect(code).toContain("\nconst echoOperation: Operation = {");
  expect(code).toContain("operations: [echoOperation]");
});

test("a WSDL's type called Operation keeps its name", async () => {
  const code = await descriptorsOf(
    `${echoOf('<sequence><element name="a" type="t:Operation"/></sequence>')}<complexType name="Operation"/>`,
  );
  expect(code).toContain("OperationSchema: Schema<Operation>");
  expect(code).toContain('echoOperation: Service["operations"][number]');
  expect(code).not.toMatch(/Operation[^;]*"@ccsg\/runtime"/);
});

test("a long list of fields is a tuple", async () => {
  const elements = Array.from({ length: 300 }, (_, at) => `<element name="a${at}" type="int"/>`);
  expect(await descriptorsOf(echoOf(`<sequence>${elements.join("")}</sequence>`))).toMatch(
    /"a299", type: "int" },\s*] as const/,
  );
});
