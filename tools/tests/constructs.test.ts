import { sampleResult } from "@ccsg/runtime/server";
import { describe, expect, test } from "vitest";
import { libxmlErrors } from "../testing/checkers/libxml.js";
import { CONSTRUCTS } from "../testing/wsdl/constructs.js";
import { echoOf, exchange } from "../testing/wsdl/echo.js";
import { echo, forRandomSchemas, samplesSurvive } from "../testing/wsdl/samples.js";

test("in any mix of constructs, samples survive", () =>
  forRandomSchemas(({ service, operation }) => samplesSurvive(service, operation)));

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
