import { expect, test } from "vitest";
import { ccsgOnSimulator } from "../../test/ccsg.js";

const { called, ccsg, ccsgWith, file, running } = await ccsgOnSimulator();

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
