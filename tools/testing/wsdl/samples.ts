import { sample, sampleResult } from "@ccsg/runtime/server";
import fc from "fast-check";
import { expect } from "vitest";
import { echoWsdl, exchange, setOf } from "./echo.js";
import { randomSchema } from "./random-schema.js";

export async function echo(schema, options) {
  const wsdl = echoWsdl(schema, options);
  const [service] = (await setOf({ "service.wsdl": wsdl })).services;
  return { wsdl, service, operation: service.operations[0] };
}

/** Checks that sample values survive a round trip, and returns the XML that went both ways. */
export async function samplesSurvive(service, operation) {
  const messages = [];
  for (const options of [{}, { variant: 1 }, { variant: 2 }, { sparse: true }]) {
    const [input, result] = [sample(operation.request, options), sampleResult(operation, options)];
    const seen = await exchange(service, operation, input, result);
    expect([seen.input, seen.result]).toEqual([input, result]);
    messages.push(seen.request, seen.reply);
  }
  return messages;
}

/** Runs `check` on the same sixty random schemas each time. */
export function forRandomSchemas(check) {
  const property = fc.asyncProperty(
    fc.gen(),
    fc.constantFrom("qualified", "unqualified"),
    async (draw, form) => {
      const schema = randomSchema((limit) => draw(fc.nat, limit - 1));
      await check({ schema, ...(await echo(schema, { form })) });
    },
  );
  return fc.assert(property, { seed: 11, numRuns: 60, unbiased: true });
}
