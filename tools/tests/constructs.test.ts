import { sample, sampleResult } from "@ccsg/runtime/server";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { libxmlErrors } from "../testing/checkers/libxml.js";
import { CONSTRUCTS } from "../testing/wsdl/constructs.js";
import { echoOf, echoWsdl, exchange, setOf } from "../testing/wsdl/echo.js";
import { randomSchema } from "../testing/wsdl/random-schema.js";

async function echo(schema, options) {
  const wsdl = echoWsdl(schema, options);
  const [service] = (await setOf({ "service.wsdl": wsdl })).services;
  return { wsdl, service, operation: service.operations[0] };
}

/** Returns the XML that went both ways. */
async function samplesSurvive(service, operation) {
  const messages = [];
  for (const options of [{}, { variant: 1 }, { variant: 2 }, { sparse: true }]) {
    const [input, result] = [sample(operation.request, options), sampleResult(operation, options)];
    const seen = await exchange(service, operation, input, result);
    expect([seen.input, seen.result]).toEqual([input, result]);
    messages.push(seen.request, seen.reply);
  }
  return messages;
}

test("in any mix of constructs, samples survive and libxml2 accepts them", async () => {
  const property = fc.asyncProperty(
    fc.gen(),
    fc.constantFrom("qualified", "unqualified"),
    async (draw, form) => {
      const schema = randomSchema((limit) => draw(fc.nat, limit - 1));
      const { wsdl, service, operation } = await echo(schema, { form });
      expect(await libxmlErrors(wsdl, await samplesSurvive(service, operation)), schema).toEqual([]);
    },
  );
  await fc.assert(property, { seed: 11, numRuns: 60, unbiased: true });
});

describe.each(Object.entries(CONSTRUCTS))("%s", (_name, { schema, value, xml, invalid, form }) => {
  test("is written as expected, read back and accepted by libxml2", async () => {
    const { wsdl, service, operation } = await echo(schema, { form });
    const given = await exchange(service, operation, value, sampleResult(operation));
    expect(given.request.replace(/ns\d+:/g, "t:")).toContain(xml);
    expect(given.input).toEqual(value);

    const messages = [given.request, ...(await samplesSurvive(service, operation))];
    expect(await libxmlErrors(wsdl, messages)).toEqual([]);
    for (const input of invalid) {
      await expect(exchange(service, operation, input)).rejects.toMatchObject({ kind: "validation" });
    }
  });
});

test("typed SOAP headers travel both ways", async () => {
  const { wsdl, service, operation } = await echo(`${echoOf("")}<element name="trace" type="int"/>`, {
    bound: '<soap:header message="t:h" part="p" use="literal"/>',
    more: '<message name="h"><part name="p" element="t:trace"/></message>',
  });
  const received = [];
  const options = { headers: { trace: 7 }, onHeaders: (headers) => received.push(headers) };
  const { request } = await exchange(service, operation, {}, undefined, options);
  expect(request).toMatch(/<soap:Header><\w+:trace>7</);
  expect(received).toEqual([{ trace: 7 }]);
  expect(await libxmlErrors(wsdl, [request])).toEqual([]);
  expect(await libxmlErrors(wsdl, [request.replace(">7<", ">seven<")])).not.toEqual([]);
});
