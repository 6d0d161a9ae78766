import { expect, test } from "vitest";
import { ccsgOnSimulator } from "../../test/ccsg.js";

const { called, calls, ccsg, ccsgWith, file, running, sim } = await ccsgOnSimulator();

const staff = file(
  "staff.csv",
  "Staff\r\nName;Password;Groups\r\nadmin;hunter0;\r\n007;hunter1;CC Users\r\nbob;hunter2;Nobody\r\n",
);

test("a bad row stops the import before the sign-on", async () => {
  const { status, err } = await ccsg(
    "users",
    "import",
    file("bad.csv", "name,password\na,hunter\nb,\n"),
    "--yes",
  );
  expect([status, called("signOn")]).toEqual([2, []]);
  expect(err).toMatch(/nothing was sent\.\nLine 3: A user needs a password/);
});

test("an import shows its plan, asks, reports each row and prints no password", async () => {
  const dry = await ccsg("users", "IMPORT", staff, "--dry-run", "--json");
  expect(JSON.parse(dry.out).map(({ plan }) => plan)).toEqual(["exists", "add", "add"]);

  const asking = ccsgWith({ terminal: true })("users", "import", staff);
  await running.printed("err", "Add 2 of 3? [y/N]");
  expect(called("addUser")).toEqual([]);
  running.stdin.end("y\n");
  const real = await asking;
  expect(real.status).toBe(1);
  expect(real.err).toMatch(/^4 +007 +add +local +CC Users$/m);
  expect(real.out).toMatch(/^3 +exists +admin\n4 +added +007\n5 +failed +bob +.*no group "Nobody"/m);
  expect(called("addUser")[0].user).toMatchObject({ name: "007", password: "hunter1", groups: ["CC Users"] });
  expect(called("signOn")).toHaveLength(2);

  const listed = await ccsg("users", "--format", "Excel");
  expect(listed.out).toMatch(/^\uFEFFname,.*,groups\r\nadmin,.*\r\n"=""007""",.*,CC Users\r\n$/);
  expect(JSON.stringify([dry, real, listed])).not.toContain("hunter");
});

const addUser = (name, more = {}) => {
  const user = { name, password: "hunter", groups: ["CC Users"], loginEnabled: true, ...more };
  sim.appliance.inventory.users.push(user);
  return user;
};

test("the plan shows the appliance's values, and only --update applies the sheet's", async () => {
  const user = addUser("leaver");
  const sheet = file("leavers.csv", "name,enabled,Department\nleaver,no,Sales\n");
  const run = (...flags) => ccsg("users", "import", sheet, "--skip-column", "department", ...flags);
  expect((await run("--dry-run")).out).toMatch(
    /leaver +exists +local .*differs in loginEnabled\n.*\n {2}loginEnabled: yes on the appliance, no in the sheet\n$/,
  );
  expect((await run("--yes")).err).toMatch(/No user who exists was changed.*\n$/);
  expect(await run("--update")).toMatchObject({
    status: 2,
    err: expect.stringContaining("loginEnabled: yes -> no"),
  });
  expect(user.loginEnabled).toBe(true);
  expect(await run("--update", "--yes")).toMatchObject({
    status: 0,
    out: expect.stringMatching(/updated +leaver +loginEnabled/),
  });
  expect(user).toMatchObject({ loginEnabled: false, password: "hunter", groups: ["CC Users"] });
});

test("a new password is not shown, and a dry run fails where the real one would", async () => {
  addUser("mover");
  const sheet = file("mover.csv", "name,password,groups\nmover,hunter9,\n");
  for (const flags of [["--dry-run"], ["--dry-run", "--json"], ["--yes"]]) {
    const result = await ccsg("users", "import", sheet, "--update", ...flags);
    expect(result).toMatchObject({ status: 1, err: expect.stringContaining("would delete the user") });
    expect(result.out + result.err).toContain("password: set");
    expect(result.out + result.err).not.toContain("hunter");
  }
});

test.each(["csv", "excel"])("an export as %s imports again as no change", async (format) => {
  addUser(`=${format} `, {
    fullName: ' "Zoë"\r\n\tLee\x7f',
    phoneNumber: "+49 30",
    emailAddress: "'@a",
    groups: ["a, b", "-c;d"],
  });
  addUser(`00${format.length}`, {
    fullName: "＝1",
    phoneNumber: "0012",
    emailAddress: "",
    groups: [],
    passwordExpirationEnabled: true,
  });
  const sheet = file("export.csv", (await ccsg("users", "--format", format)).out);
  for (const flags of [[], ["--update"]]) {
    const { status, out } = await ccsg("users", "import", sheet, "--dry-run", "--json", ...flags);
    expect([status, ...JSON.parse(out).map(({ note }) => note)]).toEqual([
      0,
      ...sim.appliance.inventory.users.map(() => "no change"),
    ]);
  }
  expect((await ccsg("users", "import", sheet, "--update")).status).toBe(0);
  expect(calls.filter(({ name }) => /^(add|edit|delete)/.test(name))).toEqual([]);
});
