import { expect, test } from "vitest";
import { simulated } from "../../test/simulated.js";
import { addUsers, planUsers, usersFromRows } from "../index.js";

const ANN = {
  name: "ann",
  password: "kept",
  groups: ["CC Users", "Ops"],
  fullName: "Ann Lee",
  emailAddress: "ann@example.com",
  phoneNumber: "123",
  loginEnabled: false,
  remoteAuthentication: false,
  passwordExpirationEnabled: true,
  passwordExpirationPeriod: 90,
  forcePasswordChange: false,
};

async function withAnn() {
  const sim = await simulated();
  const { inventory } = sim.appliance;
  inventory.groups.push("Ops", "Night", "Berlin, Mitte");
  inventory.users.push(structuredClone(ANN));
  function plan(...lines) {
    const sheet = lines.map((text, at) => ({ line: at + 1, cells: text.split("/") }));
    const { rows, problems } = usersFromRows(sheet, { update: true });
    expect(problems).toEqual([]);
    return planUsers(sim.cc, rows, { update: true });
  }
  async function apply(planned) {
    const results = [];
    for await (const result of addUsers(sim.cc, await planned)) results.push(result);
    return results;
  }
  const user = (wanted = "ann") => inventory.users.find(({ name }) => name === wanted);
  const writes = () =>
    sim.calls.map(({ name }) => name).filter((name) => /^(add|edit|delete)User/.test(name));
  return { ...sim, plan, apply, user, writes };
}

test.each([
  ["name/fullName", "ann/Ann Roe", { fullName: "Ann Roe" }],
  ["name/password/enabled/phone", "ann///", { phoneNumber: null }],
  ["name/password/enabled/phone", "ann/new/yes", { password: "new", loginEnabled: true }],
  ["name/passwordExpirationPeriod", "ann/30", { passwordExpirationPeriod: 30 }],
  [
    "name/passwordExpirationPeriod",
    "ann/",
    { passwordExpirationEnabled: false, passwordExpirationPeriod: null },
  ],
  [
    "name/passwordExpirationEnabled",
    "ann/no",
    { passwordExpirationEnabled: false, passwordExpirationPeriod: null },
  ],
  ["name/groups", "ann/Ops", { groups: ["Ops"] }],
])("%s: %s changes nothing else", async (header, row, changes) => {
  const { plan, apply, user } = await withAnn();
  expect(await apply(plan(header, row))).toMatchObject([{ outcome: "updated" }]);
  expect(user()).toEqual({ ...ANN, ...changes });
});

test("what someone else changes after the plan is kept", async () => {
  const { plan, apply, user } = await withAnn();
  const planned = await plan("name/fullName/groups", "ann/Ann Roe/Ops");
  Object.assign(user(), { phoneNumber: "456", groups: [...ANN.groups, "Night"] });
  await apply(planned);
  expect(user()).toMatchObject({ fullName: "Ann Roe", phoneNumber: "456", groups: ["Ops", "Night"] });
});

test("groups are joined before any is left", async () => {
  const { plan, apply, user, writes } = await withAnn();
  await apply(plan("name/groups", "ann/Night"));
  expect([writes(), user().groups]).toEqual([["addUserToGroup", "deleteUserFromGroup"], ["Night"]]);
});

test.each([
  ["the sheet has none", "", undefined, /last one/],
  ["the new one does not exist", "Nobody", undefined, /no group "Nobody"/],
  ["joining only seems to work", "Night", () => true, /last one/],
])("the last group is not left when %s, and the rest is applied", async (_, groups, answer, message) => {
  const { plan, apply, user, answers } = await withAnn();
  answers.addUserToGroup = answer;
  const [result] = await apply(plan("name/phone/groups", `ann/456/${groups}`));
  expect(result).toMatchObject({ outcome: "failed", message: expect.stringMatching(message) });
  expect(result.message).toContain("Done before that: changed phoneNumber");
  expect(user()).toEqual({ ...ANN, phoneNumber: "456" });
});

test("a known group with a comma in its name is one group", async () => {
  const { plan, apply, user } = await withAnn();
  user().groups = ["Berlin, Mitte"];
  await apply(plan("name/groups", "ann/Berlin, Mitte, Ops"));
  expect(user().groups).toEqual(["Berlin, Mitte", "Ops"]);
});

test("forcePasswordChange no is applied after adding, and a failure there is told", async () => {
  const { plan, apply, user, appliance } = await withAnn();
  appliance.inject({ operation: "editUser", fault: "Busy" });
  expect(await apply(plan("name/password/forcePasswordChange", "a/1/no", "b/2/no", "c/3/"))).toMatchObject([
    { outcome: "failed", message: expect.stringContaining("added the user") },
    { outcome: "added" },
    { outcome: "added" },
  ]);
  expect([..."abc"].map((name) => user(name).forcePasswordChange)).toEqual([true, false, true]);
  expect(user("b").password).toBe("2");
});

test("the plan refuses what the run could not send", async () => {
  const { plan, user, writes } = await withAnn();
  Object.assign(user(), { remoteAuthentication: true, passwordExpirationEnabled: false });
  await expect(plan("name/remote", "ann/no", "bob/no")).rejects.toThrow(
    /Line 2: .*needs a password.*\nLine 3: .*needs a password/,
  );
  await expect(plan("name/passwordExpirationEnabled", "ann/yes")).rejects.toThrow(
    "Line 2: passwordExpirationPeriod",
  );
  await expect(plan("name/fullName", "ann/a\uFFFF")).rejects.toThrow(/Line 2: user\.fullName.* in editUser/);
  expect(writes()).toEqual([]);
});

test("a name whose accents are spelt apart is the same user", async () => {
  const { plan, user } = await withAnn();
  user().name = "zo\u00eb";
  expect((await plan("name/phone", "zoe\u0308/123")).rows).toMatchObject([{ exists: true, differences: [] }]);
});

test.each([
  [["Ops", "Night"], "Ops;Night;CC Users", ["Ops", "Night", "CC Users"]],
  [["CC Users"], "Ops, Night", ["Ops", "Night"]],
  [["Sales, Ops", "Ops"], "Sales, Ops", ["Sales, Ops"]],
  [["Sales, Ops", "Ops"], "Sales, Ops, Ops, Night", ["Sales, Ops", "Ops", "Night"]],
  [["Ops, Night"], "Ops, Night", ["Ops, Night"]],
  [["Ops, Night"], "Ops, Night, CC Users", undefined],
])("where names have commas, a user in %j with the cell %j ends in %j", async (own, cell, groups) => {
  const { plan, apply, user, appliance } = await withAnn();
  appliance.inventory.groups.push("Ops, Night", "Sales, Ops");
  appliance.inventory.users.push({
    ...ANN,
    name: "other",
    groups: ["Ops", "Night", "Ops, Night", "Sales, Ops"],
  });
  user().groups = own;
  const [{ outcome }] = await apply(plan("name/groups", `ann/${cell}`));
  expect([user().groups, outcome === "failed"]).toEqual([groups ?? own, !groups]);
});

test("the plan tells of a period that is lost, and of a name that is only nearly the row's", async () => {
  const { plan, user } = await withAnn();
  user().name = "ann ";
  expect(await plan("name/passwordExpirationEnabled", "ann/no")).toMatchObject({
    rows: [{ differences: [{ to: false }, { field: "passwordExpirationPeriod", from: 90, to: null }] }],
    warnings: [expect.stringContaining('the user "ann "')],
  });
});
