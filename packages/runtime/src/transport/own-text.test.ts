import { expect, test } from "vitest";
import { answered, failureOf, faultOf, NAMESPACE, signOn, wrapped } from "../../test/fixtures.js";
import { closedPort } from "../../test/listen.js";
import type { Operation } from "../index.js";

const RARITAN = "http://com.raritan.cc.bl.webservice.service.security/types";
const inRaritansNamespace: Operation = {
  ...signOn,
  faults: signOn.faults.map((fault) => ({ ...fault, namespace: RARITAN })),
};
const refusal = (text: string) =>
  faultOf(
    text,
    `<detail><r:Refusal xmlns:r="${RARITAN}"><code>7</code><message>${text}</message></r:Refusal></detail>`,
  );

/** Signs on once, and collects everything that a program is shown of it. */
async function shown(password: string, body: string, more: object = {}) {
  const events: unknown[] = [];
  const keep = (event: unknown) => events.push(event);
  const options = { input: { password }, onXml: keep, onDrift: keep, ...more };
  const outcome = await answered(inRaritansNamespace, body, options).catch((error) => ({
    ...error,
    message: error.message,
    cause: error.cause?.message,
  }));
  return { outcome, events };
}

const PASSWORDS =
  "raritan soap xml Envelope Server sign String result code message Refusal schema example connect host 127";

test("what is shown does not depend on a password that is part of our own text", async () => {
  const drifting = wrapped("signOnResponse", "<result>S42</result><extra/>");
  const cases: [string, object?][] = [
    [refusal("com.raritan.cc.bl.Failure: no")],
    [drifting],
    [drifting, { strict: true }],
    [`<t:signOnResponse xmlns:t="${NAMESPACE}"><result>`],
    ["", { fetch: undefined, host: "127.0.0.1", port: await closedPort() }],
  ];
  for (const [body, more] of cases) {
    const expected = await shown("hunter2", body, more);
    for (const password of PASSWORDS.split(" "))
      expect(await shown(password, body, more), password).toEqual(expected);
  }
});

test.each([
  ["raritan", "raritan, com.raritan.cc, Raritan", "***, com.raritan.cc, ***"],
  ["result", "bad result", "bad ***"],
  ["cc.cc", "com.raritan.cc.cc", "com.raritan.***"],
  ["com.raritan.cc", "bad com.raritan.cc", "bad ***"],
])("an echo of the password %s is still masked", async (password, text, masked) => {
  const { detail } = await failureOf(answered(inRaritansNamespace, refusal(text), { input: { password } }));
  expect(detail).toEqual({ code: "7", message: masked });
});
