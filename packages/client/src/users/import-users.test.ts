import { expect, test } from "vitest";
import { simulated } from "../../test/simulated.js";
import { addUsers, planUsers, usersFromRows } from "../index.js";

const rowsOf = (...lines) =>
  usersFromRows(
    ["name,password,groups", ...lines].map((text, at) => ({ line: at + 1, cells: text.split(",") })),
  ).rows;

async function outcomes(cc, rows, options = {}) {
  const seen = [];
  for await (const { outcome } of addUsers(cc, await planUsers(cc, rows), options)) seen.push(outcome);
  return seen;
}

test("a refusal stops nothing, a lost reply stops the rest, and another run finishes", async () => {
  const { cc, appliance, answers, sent } = await simulated();
  const rows = rowsOf("admin,other,CC Users", "a,1,Nobody", "b,2,CC Users", "c,3,CC Users", "d,4,CC Users");
  answers.addUser = ({ user }) =>
    void (user.name === "b" && appliance.inject({ operation: "addUser", drop: "after" }));
  expect(await outcomes(cc, rows)).toEqual(["exists", "failed", "added", "unknown", "not sent"]);
  expect(await outcomes(cc, rows)).toEqual(["exists", "failed", "exists", "exists", "added"]);
  expect(sent("addUser").map(({ user }) => user.name)).toEqual([..."abcad"]);
  expect(appliance.superUser.password).toBe("simulated");
});

test("an abort lets the request under way finish, and false is a failure", async () => {
  const { cc, answers } = await simulated();
  const stop = new AbortController();
  answers.addUser = ({ user }) => (user.name === "a" ? false : stop.abort());
  expect(await outcomes(cc, rowsOf("a,1,", "b,2,", "c,3,"), { signal: stop.signal })).toEqual([
    "failed",
    "added",
    "not sent",
  ]);
});

test("the plan checks every row against the WSDL, and warns of likely slips", async () => {
  const { cc } = await simulated();
  await expect(planUsers(cc, rowsOf("a,1,", "b,hunter\uFFFF,"))).rejects.toThrow(
    /^No user.*\nLine 3: user\.password: (?!.*hunter)/,
  );
  expect((await planUsers(cc, rowsOf("Admin,1,CC Usrs", "b,2,"))).warnings).toEqual([
    expect.stringContaining('"CC Usrs"'),
    expect.stringContaining('"Admin" differs from "admin"'),
    expect.stringContaining("1 of the new users would be in no group"),
  ]);
});
