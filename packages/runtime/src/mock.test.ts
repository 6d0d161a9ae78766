import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { guardedServer } from "../../../tools/testing/servers/mock-server.js";
import {
  envelope,
  failureOf,
  field,
  list,
  NAMESPACE,
  operation,
  record,
  serviceOf,
  signOn,
} from "../test/fixtures.js";
import { createClient, createTransport } from "./index.js";
import { declaredFault, mockService } from "./mock.js";

const node = record(field("name", "string", { example: "web-{n}" }), field("seen", "dateTime"));
const service = serviceOf(signOn, operation("find", [field("name")], list("result", node)));
type Client = Record<"find" | "signOn", (input?: object) => Promise<unknown>>;
const clientOf = (host: string) => createClient<Client>(service, createTransport({ host, strict: true }));
const client = clientOf("ccsg.invalid");

const server = guardedServer();
beforeAll(() => server.listen());
afterEach(() => server.resetHandlers());
afterAll(() => server.close());

test("default data fits the schema and repeats", async () => {
  server.use(...mockService(service, {}));
  const nodes = await client.find();
  expect(nodes).toContainEqual({ name: "web-1", seen: expect.any(Date) });
  expect(await client.find()).toEqual(nodes);
});

test("several handlers on one URL each see the body", async () => {
  server.use(
    ...mockService(service, { signOn: "id" }, { partial: true }),
    ...mockService(service, { find: ({ name }: { name: string }) => [{ name }] }),
  );
  expect(await client.find({ name: " <a> " })).toEqual([{ name: " <a> ", seen: null }]);
  expect(await client.signOn({ password: "hunter2" })).toBe("id");
});

test("a handler can be kept to one host", async () => {
  server.use(...mockService(service, { find: [] }, { host: "a.invalid" }), ...mockService(service, {}));
  expect(await clientOf("a.invalid").find()).toEqual([]);
  expect(await client.find()).not.toEqual([]);
});

test("an override can be a typed fault", async () => {
  const detail = { code: "E1", message: "No" };
  server.use(...mockService(service, { find: declaredFault("Refusal", detail) }));
  expect(await failureOf(client.find())).toMatchObject({
    kind: "fault",
    exception: "Refusal",
    code: "E1",
    detail,
  });
});

test("a mistaken override is named", async () => {
  expect(() => mockService(service, { fnid: [] })).toThrow('no operation "fnid"');
  server.use(...mockService(service, { find: [{ name: 1 }] }));
  expect((await failureOf(client.find())).message).toContain("result[0].name: expected a string");
});

test("other clients' requests are taken, unless a default namespace would hide the arguments from Java", async () => {
  server.use(...mockService(service, {}));
  const post = (body: string) =>
    fetch("https://ccsg.invalid:9443/ExamplePort?wsdl", { method: "POST", body: `\n${envelope(body)}` });
  expect((await post(`<t:find xmlns:t="${NAMESPACE}"><name>a</name></t:find>`)).status).toBe(200);
  const refused = await post(`<find xmlns="${NAMESPACE}"><name>a</name></find>`);
  expect(refused.status).toBe(500);
  expect(await refused.text()).toContain("find.name is in the namespace");
});
