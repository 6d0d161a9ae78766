import { expect, onTestFinished, test } from "vitest";
import { ADMIN, ANN, BOB, basic, holding, simulate, skip, until } from "../../test/gateway.js";
import { LIMITS } from "../limits.js";
import { loginFrom } from "./login.js";
import { Users } from "./users.js";

const { connection: direct, appliance, answers, called, signedOn, open } = await simulate();
const statuses = async (replies) => (await Promise.all(replies)).map(({ status }) => status);

function changePassword(name, password) {
  const user = appliance.inventory.users.find((each) => each.name === name);
  const before = user.password;
  user.password = password;
  onTestFinished(() => void Object.assign(user, { password: before }));
}

test.each([null, "ann:", ":x", "ann", "ann:\u0000"])(
  "the login %j is refused without asking the appliance",
  async (login) => {
    const { status, headers } = await (await open()).read(login);
    expect([status, headers["www-authenticate"]]).toEqual([401, 'Basic realm="CC-SG", charset="UTF-8"']);
    expect(called("signOn")).toEqual([]);
  },
);

test("an operation that takes no session still needs a sign-on", async () => {
  const { post } = await open();
  const ask = (login) => post("node/getNodesForUser", { username: "admin" }, { login });
  expect((await ask("ann:wrong")).body).toMatchObject({ status: 401, kind: "session", code: "SIM_LOGIN" });
  expect(called("getNodesForUser")).toEqual([]);
  expect((await ask(ANN)).status).toBe(200);
});

test("each user has one session and gets only its URL; no secret is logged; closing signs all off", async () => {
  const { post, read, close, log } = await open();
  const logins = [ANN, BOB, ANN, BOB, ANN];
  const urls = await Promise.all(logins.map((login) => post("node/getCCSGAppletURL", {}, { login })));
  expect(urls.map(({ body }) => appliance.sessions.get(body.tokenValue).userName)).toEqual([
    "ann",
    "bob",
    "ann",
    "bob",
    "ann",
  ]);
  expect((await read(Buffer.from(ANN, "latin1"))).status).toBe(200);
  expect(called("signOn")).toHaveLength(2);
  await read("ann's pässword:ann");
  await close();
  expect(signedOn()).toEqual([]);
  expect(log.at(0)).toMatch(/Z 127.0.0.1 (ann|bob) POST \/v1\/node\/getCCSGAppletURL 200 \d+ ms$/);
  expect(log.join()).not.toMatch(/pässword|[0-9A-F]{32}/);
});

test("a rejected password is passed on once in five minutes", async () => {
  const { read } = await open();
  expect(await statuses([1, 2, 3, 4].map(() => read("ann:wrong")))).toEqual([401, 401, 401, 401]);
  expect(called("signOn")).toHaveLength(1);
  expect((await read(ANN)).status).toBe(200);
  skip(300_000);
  await read("ann:wrong");
  expect(called("signOn").map(({ password }) => password === "wrong")).toEqual([true, false, true]);
});

test("guesses at an account are limited however its name is spelled, and its signed-on user goes on", async () => {
  const { read } = await open();
  await read(ANN);
  const guesses = ["ann", "Ann", "ANN", "ann ", "ann"].map((name, at) => read(`${name}:guess ${at}`));
  expect((await statuses(guesses)).sort()).toEqual([401, 401, 401, 429, 429]);
  expect(called("signOn")).toHaveLength(4);
  expect(Number((await read("ann:more")).headers["retry-after"])).toBeGreaterThan(0);
  expect(await statuses([read(ANN), read(BOB)])).toEqual([200, 200]);
});

test("during a pause, a new address is not told that a password is right", async () => {
  const users = new Users(direct, LIMITS, () => {});
  onTestFinished(() => users.close());
  const statusOf = (login, address) =>
    users.run(loginFrom(basic(login)), address, async () => 200).catch(({ status }) => status);
  expect([await statusOf(ANN, "office"), await statusOf(ANN, "home")]).toEqual([200, 200]);
  for (const guess of [1, 2, 3]) await statusOf(`ann:${guess}`, "elsewhere");
  expect([await statusOf(ANN, "elsewhere"), await statusOf(ANN, "home")]).toEqual([429, 200]);
});

test("a sign-on that meets a plain fault is 502, and may be tried again soon", async () => {
  const { read } = await open();
  answers.signOn = () => {
    throw new Error("Starting.");
  };
  for (const _ of [1, 2, 3]) {
    expect((await read(ANN)).body).toMatchObject({ status: 502, kind: "fault" });
    skip(10_000);
  }
  delete answers.signOn;
  expect((await read(ANN)).status).toBe(200);
});

test("a new password replaces the old one's session", async () => {
  const { read } = await open();
  await read(ANN);
  changePassword("ann", "new");
  expect([(await read("ann:new")).status, (await read(ANN)).status]).toEqual([200, 401]);
  await until(() => expect(signedOn()).toEqual(["ann"]));
});

test("an expired session is replaced, unless the password has changed meanwhile", async () => {
  const { read } = await open();
  await read(ANN);
  appliance.expireAllSessions();
  expect((await read(ANN)).status).toBe(200);
  changePassword("ann", "new");
  appliance.expireAllSessions();
  expect([(await read(ANN)).status, (await read(ANN)).status]).toEqual([401, 401]);
  expect(called("signOn")).toHaveLength(3);
});

test("an idle session is signed off, unless it has handed out a URL", async () => {
  const { post, read } = await open({ limits: { idleMs: 1 } });
  await post("node/getCCSGHTMLClientURL", {}, { login: ANN });
  await read(BOB);
  await until(() => expect(signedOn()).not.toContain("bob"));
  expect(signedOn()).toEqual(["ann"]);
});

test("at the limit the longest idle session makes room, but not for a wrong password, and not a console's", async () => {
  const { post, read } = await open({ limits: { maxUsers: 2 } });
  for (const login of [ANN, BOB, ANN, "admin:wrong"]) {
    await read(login);
    skip(1);
  }
  expect(signedOn()).toEqual(["ann", "bob"]);
  await read(ADMIN);
  expect(signedOn()).toEqual(["admin", "ann"]);
  for (const login of [ANN, ADMIN]) await post("node/getCCSGAppletURL", {}, { login });
  expect((await read(BOB)).body).toMatchObject({ status: 503, kind: "busy" });
  expect(called("signOn")).toHaveLength(4);
});

test("requests toward the appliance are limited across users, and those who wait are too", async () => {
  const { connection, held, release } = holding("getNodeByName");
  const { post, read } = await open({ connection, limits: { concurrency: 2, maxWaiting: 2 } });
  for (const login of [ANN, BOB]) await post("system/getSystemInfo", {}, { login });
  const [anns, bobs] = [ANN, BOB].map((login) => [1, 2, 3].map(() => read(login)));
  for (const replies of [anns, bobs])
    expect(await Promise.race(replies)).toMatchObject({ status: 503, headers: { "retry-after": "1" } });
  await until(() => expect(held).toHaveLength(2));
  release();
  expect((await statuses([...anns, ...bobs])).sort()).toEqual([200, 200, 200, 200, 503, 503]);
});

test("those who wait for a sign-on are limited apart from those who have one", async () => {
  const { connection, release } = holding("signOn");
  const { read } = await open({ connection, limits: { maxWaiting: 1 } });
  const replies = [read(ANN), read(BOB)];
  expect((await Promise.race(replies)).status).toBe(503);
  release();
  expect((await statuses(replies)).sort()).toEqual([200, 503]);
});

test("a remote user signs on by the plain name, and off with the module", async () => {
  appliance.inventory.users.push({
    name: "eve@AD",
    password: "remote",
    groups: [],
    remoteAuthentication: true,
  });
  const { read, close } = await open({ remoteModule: "AD" });
  expect(await statuses([read("eve@AD:remote"), read(ANN)])).toEqual([200, 200]);
  await close();
  expect([
    called("signOn")
      .map(({ username }) => username)
      .sort(),
    signedOn(),
  ]).toEqual([["ann", "eve"], []]);
});
