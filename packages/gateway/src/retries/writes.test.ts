import { expect, test } from "vitest";
import { ANN, abandon, BOB, holding, simulate, skip, until } from "../../test/gateway.js";

const { appliance, answers, called, open } = await simulate();
let serial = 0;
const category = () => ({ name: `C${++serial}`, node: true, device: false, type: "String" });
const keyed = (key, login = ANN) => ({ login, headers: { "idempotency-key": key } });
const ADD = "category/addCategory";

test("the same user, key and request get the first one's result, also while it runs", async () => {
  const { connection, held, release } = holding("addCategory");
  const { post, read } = await open({ connection });
  const input = category();
  const first = post(ADD, input, keyed("a"));
  await until(() => expect(held).toHaveLength(1));
  const second = post(ADD, Object.fromEntries(Object.entries(input).reverse()), keyed('"a"'));
  await read(ANN);
  release();
  const replies = [await first, await second, await post(ADD, input, keyed("a"))];
  expect([replies.map(({ body }) => body), called("addCategory").length]).toEqual([[true, true, true], 1]);
  expect((await post(ADD, category(), keyed("a"))).body).toMatchObject({ status: 422, kind: "repeat" });
  expect((await post("category/deleteCategory", { name: input.name }, keyed("a"))).body.kind).toBe("repeat");
  expect((await post(ADD, input, keyed("a", BOB))).body).toMatchObject({ status: 422, kind: "fault" });
});

test.each([
  ["a lost reply", () => appliance.inject({ operation: "addCategory", drop: "after" }), [502, 502], 1],
  ["a refusal", () => appliance.inject({ operation: "addCategory", fault: "No." }), [422, 422], 0],
  ["an ended session, with which nothing was done", () => appliance.expireAllSessions(), [502, 200], 1],
])("after %s, the key's retry is answered rightly", async (_, spoil, expected, added) => {
  const { post, read } = await open();
  await read(ANN);
  spoil();
  const input = category();
  const seen = [await post(ADD, input, keyed("a")), await post(ADD, input, keyed("a"))];
  expect(seen.map(({ status }) => status)).toEqual(expected);
  expect(appliance.inventory.categories.filter(({ name }) => name === input.name)).toHaveLength(added);
});

test("a crash in the appliance leaves a write unknown, and its key keeps it from being sent again", async () => {
  const [{ post }, input] = [await open(), category()];
  answers.addCategory = () => {
    throw new Error("NullPointerException");
  };
  for (const _ of [1, 2])
    expect((await post(ADD, input, keyed("a"))).body).toMatchObject({ status: 502, outcomeUnknown: true });
  expect(called("addCategory")).toHaveLength(1);
});

test("keys are kept for a time and up to a number, and large replies go before their keys", async () => {
  const { post } = await open({ limits: { maxKept: 2, keptMs: 60_000, maxKeptText: 6 } });
  const [a, b, c] = [category(), category(), category()];
  for (const input of [a, b, c]) await post(ADD, input, keyed(input.name));
  const again = async (input) => (await post(ADD, input, keyed(input.name))).body;
  expect([await again(c), await again(b)]).toMatchObject([true, { status: 409 }]);
  expect(await again(a)).toMatchObject({ code: "SIM_EXISTS" });
  skip(60_000);
  expect(await again(c)).toMatchObject({ code: "SIM_EXISTS" });
});

test.each([[""], ["x".repeat(256)], [["a", "b"]]])("the key %j is refused", async (key) => {
  const { post } = await open();
  expect([(await post(ADD, category(), keyed(key))).status, called("addCategory")]).toEqual([400, []]);
});

test("a write that waits for a slot is dropped when its caller leaves, and gets 503 at the end", async () => {
  const { connection, held, release } = holding("getNodeByName");
  const { post, read, send, close, log } = await open({ connection, limits: { concurrency: 1 } });
  const ahead = read(ANN);
  await until(() => expect(held).toHaveLength(1));
  const left = abandon({ post, send }, ADD, category(), undefined, { login: ANN });
  const stays = post(ADD, category(), { login: ANN });
  await left;
  await until(() => expect(log.join()).toContain("The caller left"));
  const closed = close();
  expect((await stays).body).toMatchObject({ status: 503, outcomeUnknown: false });
  release();
  await closed;
  expect([(await ahead).status, called("addCategory")]).toEqual([200, []]);
});
