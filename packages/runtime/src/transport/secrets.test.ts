import { inspect } from "node:util";
import { expect, test } from "vitest";
import {
  answered,
  type Exchange,
  failureOf,
  faultOf,
  getText,
  serviceOf,
  signOn,
  wrapped,
} from "../../test/fixtures.js";
import { createTransport, type XmlEvent } from "../index.js";

const password = 'hunter<&"2 é-tail';
const escaped = "hunter&lt;&amp;&quot;2 &#233;-tail";
const input = { username: "admin", password };
const signedOn = wrapped("signOnResponse", "<result>SESSION42</result>");
const printed = (...values: unknown[]) =>
  inspect(values, { depth: null, showHidden: true }) + JSON.stringify(values);

const failing = (make: (body: string) => unknown): Exchange => ({
  fetch: async (_url, init) => {
    throw make(String(init.body));
  },
});

test.each<[string, string, Exchange?]>([
  ["a fault", faultOf(`bad ${escaped}`, `<detail><X><code>${escaped}</code></X></detail>`)],
  ["CDATA", faultOf(`<![CDATA[${password}]]>`)],
  ["a page", `<html>${password} ${escaped} ${encodeURIComponent(password)} ${JSON.stringify(password)}`],
  ["the edge of the excerpt", `${"x".repeat(192)}${password}`],
  ["the edge of a long text", faultOf(`${"x".repeat(992)}${escaped}`)],
  ["the content type", "", { contentType: `text/plain; p=${encodeURIComponent(password)}` }],
  ["a cut-off reply", signedOn.slice(0, signedOn.indexOf("</result>"))],
  ["a reply with a comment", wrapped("signOnResponse", "<result><!-- id -->SESSION42</result><")],
  ["a reply whose result has another name", wrapped("signOnResponse", "<return>SESSION42</return>")],
  ["a reply to another operation", wrapped("logOnResponse", "<return>SESSION42</return>")],
  ["a good reply with a bad status", signedOn, { status: 500 }],
  ["a custom fetch's error", "", failing((body) => Object.assign(new Error(body), { body }))],
  ["a custom fetch's redirect error", "", failing((body) => new Error(`redirect of ${body}`))],
  ["invalid input", "", { input: { password: `${password}\0` } }],
])("no secret shows through %s", async (_name, body, exchange) => {
  const events: unknown[] = [];
  const keep = (event: unknown) => events.push(event);
  const error = await failureOf(answered(signOn, body, { input, onXml: keep, onDrift: keep, ...exchange }));
  expect(printed(error, events)).not.toMatch(/hunter|-tail|SESSION42/);
});

test("a long secret is masked to its end", async () => {
  const long = `${"abcdefghi".repeat(200)}-tail`;
  const { message } = await failureOf(
    answered(signOn, faultOf(`bad ${long}`), { input: { password: long } }),
  );
  expect(message).toMatch(/bad \*\*\*$/);
});

test("onXml shows both messages, with only the secrets masked", async () => {
  const events: XmlEvent[] = [];
  expect(await answered(signOn, signedOn, { input, onXml: (event) => events.push(event) })).toBe("SESSION42");
  expect(events).toMatchObject([
    {
      direction: "request",
      xml: expect.stringContaining("<String_1>admin</String_1><String_2>***</String_2>"),
    },
    { direction: "reply", xml: signedOn.replace("SESSION42", "***") },
  ]);
});

test("a session ID stays masked in later calls, and a transport prints no settings", async () => {
  const replies = [signedOn, faultOf("SESSION42 has expired")];
  const fetch = async () => new Response(replies.shift());
  const transport = createTransport({ host: "ccsg.invalid", fetch, tls: { passphrase: "hunter" } });
  await transport.call(serviceOf(), signOn, input);
  const error = await failureOf(transport.call(serviceOf(), getText, {}));
  expect(error.message).toContain("*** has expired");
  expect(printed(error, transport)).not.toMatch(/hunter|SESSION42/);
  await transport.close();
});
