import fc from "fast-check";
import { expect, test } from "vitest";
import { CONSTRUCTS } from "../../../../tools/testing/constructs.js";
import { echoOf, echoWsdl, setOf } from "../../../../tools/testing/wsdl.js";

test("a WSDL reads the same however it was saved", async () => {
  const text = `<?xml version="1.0" encoding="UTF-8"?>\n${echoWsdl(echoOf(""), { doc: "Büro" })}`;
  const clean = await setOf({ "service.wsdl": text });
  expect(clean.services[0].operations[0].doc).toBe("Büro");
  const utf16 = () => Buffer.from(`\uFEFF${text}`, "utf16le");
  const saved = [
    `\uFEFF${text}`,
    text.replaceAll("\n", "\r\n"),
    utf16(),
    utf16().swap16(),
    Buffer.from(text.replace("UTF-8", "ISO-8859-1"), "latin1"),
    Buffer.from(text, "latin1"),
  ];
  for (const bytes of saved) {
    expect((await setOf({ "my copy (1).txt": bytes }, "my copy (1).txt")).snapshot.files).toEqual(
      clean.snapshot.files,
    );
  }
});

test("a damaged WSDL gives a typed error or a valid set", async () => {
  const text = echoWsdl(CONSTRUCTS["simple content, lists, unions and facets"].schema);
  const damage = fc.tuple(fc.nat(text.length), fc.nat(30), fc.constantFrom("", "<", '"', ":", "-1", " "));
  const property = fc.asyncProperty(damage, async ([at, length, filler]) => {
    const outcome = await setOf({
      "service.wsdl": text.slice(0, at) + filler + text.slice(at + length),
    }).then(
      ({ services }) => `${services.length} service`,
      ({ name }) => name,
    );
    expect(["1 service", "WsdlError"]).toContain(outcome);
  });
  await fc.assert(property, { seed: 7, numRuns: 300 });
});

test("the limits on size and documents are enforced", async () => {
  await expect(setOf({ "service.wsdl": " ".repeat(33 * 2 ** 20) })).rejects.toThrow(/limit of 32 MiB/);
  const chain = Array.from({ length: 501 }, (_, at) => [
    `${at}.xsd`,
    `<schema xmlns="http://www.w3.org/2001/XMLSchema"><include schemaLocation="${at + 1}.xsd"/></schema>`,
  ]);
  await expect(
    setOf({ ...Object.fromEntries(chain), "service.wsdl": echoWsdl('<include schemaLocation="0.xsd"/>') }),
  ).rejects.toThrow(/limit of 500 documents/);
});
