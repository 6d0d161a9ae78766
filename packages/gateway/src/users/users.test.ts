import { expect, onTestFinished, test } from "vitest";
import { ADMIN, ANN, abandon, BOB, holding, simulate, skip, until } from "../../test/gateway.js";

const { appliance, answers, called, signedOn, open } = await simulate();
const statuses = async (replies) => (await Promise.all(replies)).map(({ status }) => status);
const BEHIND_PROXY = { listen: { host: "127.0.0.1", port: 0, behindReverseProxy: true } };
const from = (address) => ({ headers: { "x-forwarded-for": `203.0.113.9, ${address}` } });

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
  const ask = (login) => post("node/getNodesForUser", { username: "ann" }, { login });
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
  const { read, log } = await open(BEHIND_PROXY);
  const [office, home, elsewhere] = ["192.0.2.1", "[2001:db8::1]:80", "192.0.2.3"].map(from);
  expect(await statuses([read(ANN, office), read(ANN, home)])).toEqual([200, 200]);
  for (const guess of [1, 2, 3]) await read(`ann:${guess}`, elsewhere);
  expect([(await read(ANN, elsewhere)).status, (await read(ANN, home)).status]).toEqual([429, 200]);
  expect(log.at(-1)).toContain("Z 2001:db8::1 ann POST");
});

test("nor is a known address, once it has made ten more guesses", async () => {
  const { read } = await open();
  for (let guess = 0; guess < 13; guess++) {
    expect((await read(ANN)).status).toBe(200);
    await read(`ann:${guess}`);
  }
  expect((await read(ANN)).status).toBe(429);
  skip(300_000);
  expect((await read(ANN)).status).toBe(200);
});

test("one address's failures pause it alone, and only a proxy is believed about addresses", async () => {
  const { read } = await open(BEHIND_PROXY);
  for (let at = 0; at < 31; at++) await read(`user${at}:wrong`, from("192.0.2.1"));
  expect(called("signOn")).toHaveLength(10);
  expect(await statuses([read(ANN, from("192.0.2.1")), read(BOB, from("192.0.2.2"))])).toEqual([429, 200]);
  const direct = await open();
  await direct.read(ANN, from("192.0.2.1"));
  expect(direct.log).toEqual([expect.stringContaining("Z 127.0.0.1 ann")]);
});

test("a restart is 502 for those who meet it, and pauses nobody afterwards", async () => {
  const logins = Array.from({ length: 32 }, (_, at) => `user${at}:secret`);
  for (const login of logins)
    appliance.inventory.users.push({ name: login.split(":")[0], password: "secret", groups: [] });
  const { read, post } = await open();
  await statuses([ANN, BOB].map((login) => read(login)));
  appliance.restart({ startingMs: 60_000 });
  const write = post("node/renameNode", { currentNodeName: "a", newNodeName: "b" }, { login: BOB });
  expect(new Set(await statuses([write, ...[ANN, ...logins].map((login) => read(login))]))).toEqual(
    new Set([502]),
  );
  appliance.advance(60_000);
  expect((await read(ADMIN)).status).toBe(200);
  skip(10_000);
  expect(await statuses([read(ANN), read(logins[0])])).toEqual([200, 200]);
});

test.each([
  ["idle", async () => {}, 0],
  ["has a console", (post) => post("node/getCCSGAppletURL", {}, { login: BOB }), 1],
])("a user who %s is checked every 15 minutes, and loses access once disabled", async (_, prepare, kept) => {
  const { read, post } = await open({ connection: { idleMs: 2 ** 30 } });
  const bob = appliance.inventory.users.find(({ name }) => name === "bob");
  onTestFinished(() => void Object.assign(bob, { loginEnabled: true }));
  async function readsFor(minutes) {
    const seen = [];
    for (let minute = 3; minute <= minutes; minute += 3) {
      skip(180_000);
      seen.push((await read(BOB)).status);
    }
    return seen;
  }
  await prepare(post);
  await read(BOB);
  const [first] = appliance.sessions.keys();
  expect(await readsFor(15)).toEqual([200, 200, 200, 200, 200]);
  expect([called("signOn").length, signedOn(), Number(appliance.sessions.has(first))]).toEqual([
    2,
    ["bob"],
    kept,
  ]);
  bob.loginEnabled = false;
  expect(await readsFor(18)).toEqual([200, 200, 200, 200, 401, 401]);
});

test("a session that gave out a URL and has ended makes room", async () => {
  const { post, read } = await open({ limits: { maxUsers: 1 } });
  await post("node/getCCSGAppletURL", {}, { login: ANN });
  appliance.inject({ operation: "getSystemInfo", fault: "Busy." });
  expect((await read(BOB)).status).toBe(503);
  // Repeated checks would keep the session alive.
  const looks = called("getSystemInfo").length;
  skip(60_000);
  expect([(await read(BOB)).status, called("getSystemInfo").length]).toEqual([503, looks]);
  skip(300_000);
  expect([(await read(BOB)).status, signedOn()]).toEqual([200, ["bob"]]);
});

test("one user's slow calls leave a slot for another", async () => {
  const { connection, held, release } = holding("runReport");
  const { send, read } = await open({ connection });
  const reports = [1, 2, 3, 4, 5].map(() => send("/v1/report", { login: ANN }));
  await until(() => expect(held).toHaveLength(3));
  expect([(await read(BOB)).status, held.length]).toEqual([200, 3]);
  release();
  expect(await statuses(reports)).toEqual([200, 200, 200, 200, 200]);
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

test("a job whose sign-on waits for a slot is dropped when its caller leaves, and gets 503 at the end", async () => {
  const { connection, held, release } = holding("getNodeByName");
  const { post, read, send, close, log } = await open({ connection, limits: { concurrency: 1 } });
  const ahead = read(ANN);
  await until(() => expect(held).toHaveLength(1));
  const cycle = { nodeName: "node-1", operation: "power cycle" };
  const left = abandon({ post, send }, "power", cycle);
  const stays = post("power", cycle, { login: BOB });
  await left;
  await until(() => expect(log.join()).toContain("The caller left"));
  const closed = close();
  expect((await stays).status).toBe(503);
  release();
  await Promise.all([ahead, closed]);
  expect([called("setNodePower"), signedOn()]).toEqual([[], []]);
});

test("requests with one login share a sign-on and its failure, and leave room for others", async () => {
  const { connection, held, release } = holding("signOn");
  const { read, send } = await open({ connection, limits: { maxWaiting: 3 } });
  const anns = [1, 2, 3].map(() => read(ANN));
  await until(() => expect(held).toHaveLength(1));
  const bobs = read(BOB);
  await until(() => expect(held).toHaveLength(2));
  await send("/healthz");
  answers.signOn = ({ username }) => (username === "ann" ? JSON.parse("{") : undefined);
  release();
  expect([await statuses([...anns, bobs]), held.length]).toEqual([[502, 502, 502, 200], 2]);
});

test("a stranger's guesses do not lock a user out at the recheck", async () => {
  const { read } = await open({ ...BEHIND_PROXY, limits: { recheckMs: 60_000 } });
  const [office, home, elsewhere] = ["192.0.2.1", "192.0.2.2", "192.0.2.3"].map(from);
  await statuses([read(ANN, office), read(ANN, home)]);
  for (const guess of [1, 2, 3]) await read(`ann:${guess}`, elsewhere);
  skip(60_000);
  expect(await statuses([read(ANN, office), read(ANN, office)])).toEqual([200, 200]);
  expect(await statuses([read(ANN, home), read(ANN, elsewhere)])).toEqual([200, 429]);
});
