import { expect, test } from "vitest";
import { usersFromCsv } from "./csv.js";

const CLEAN = 'name,password,groups,fullName\n007,"1,5;€""x",CC Users,Zoë Šel\nbob,0012,"CC Users, Ops",\n';
const DEFAULTS = {
  emailAddress: null,
  phoneNumber: null,
  loginEnabled: true,
  remoteAuthentication: false,
  passwordExpirationEnabled: false,
  passwordExpirationPeriod: null,
  forcePasswordChange: true,
};
const USERS = [
  { ...DEFAULTS, name: "007", password: '1,5;€"x', groups: ["CC Users"], fullName: "Zoë Šel" },
  { ...DEFAULTS, name: "bob", password: "0012", groups: ["CC Users", "Ops"], fullName: null },
];
const read = (contents, encoding = undefined) => usersFromCsv(Buffer.from(contents), encoding);
const separatedBy = (delimiter) => CLEAN.replace(/("[^"]*")|,/g, (_, quoted) => quoted ?? delimiter);

test.each([
  ["clean", CLEAN],
  ["semicolons", `sep=;\r\n${separatedBy(";").replaceAll("\n", "\r\n")}`],
  ["a space after each comma", separatedBy(", ")],
  ["a BOM", `\uFEFF${CLEAN}`],
  ["UTF-16 with tabs", Buffer.from(`\uFEFF${separatedBy("\t")}`, "utf16le")],
  ["big-endian UTF-16", Buffer.from(`\uFEFF${CLEAN}`, "utf16le").swap16()],
  ["Windows-1252", Buffer.from(CLEAN.replace("€", "\x80").replace("Š", "\x8a"), "latin1")],
  ["empty rows and old line ends", CLEAN.replaceAll("\n", "\r,,,\r\r")],
  ["a title", `"New users; 19" racks,,\nName\n\n${CLEAN}`],
  ["other headings", CLEAN.replace(/.*/, '"User Name",PASSWORD,Group,full_name')],
  ["a name guarded for Excel", CLEAN.replace("007", '"=""007"""')],
])("%s", (_, contents) => {
  const { rows, problems } = read(contents);
  expect([rows.map(({ user }) => user), problems]).toEqual([USERS, []]);
});

test("settings are read, and what is in doubt is warned of", () => {
  const text = "name,password,Login enabled,remote,passwordExpirationPeriod\na,,No,x,\n\xe0, b ,,,90\n";
  const { rows, warnings } = read(Buffer.from(text, "latin1"));
  expect(rows).toMatchObject([
    { line: 2, user: { password: null, loginEnabled: false, remoteAuthentication: true } },
    {
      line: 3,
      user: { name: "à", password: " b ", passwordExpirationEnabled: true, passwordExpirationPeriod: 90 },
    },
  ]);
  expect(warnings).toEqual([
    expect.stringContaining("Windows-1252"),
    expect.stringMatching(/^Line 3: .* space/),
  ]);
  expect(read(Buffer.from(text, "latin1"), "windows-1251").rows[1].user.name).toBe("\u0430");
});

test("every problem is named with its line, and no cell is quoted", () => {
  const lines = [
    "Staff",
    "name,password,enabled,passwordExpirationPeriod",
    'a,"hunter\n2",,',
    "",
    "a,x,hunter,",
    ",x,,",
    "b,,,hunter",
    "c,x,,,hunter",
  ];
  const { problems } = read(lines.join("\r\n"));
  expect(problems).toEqual([
    "Line 3: password holds a line break or another control character.",
    "Line 6: loginEnabled has to be yes or no.",
    "Line 6: The same name is on line 3.",
    "Line 7: There is no name.",
    "Line 8: A user needs a password, unless remoteAuthentication is yes.",
    "Line 8: passwordExpirationPeriod has to be a whole number of days.",
    "Line 9: Column 5 has no heading. A value that holds the separator needs quotes.",
  ]);
});

test.each([
  ["", "No row is a header"],
  ["user,hunter,CC Users", "No row is a header"],
  ["name,password", "no users below"],
  ["name,password,enabeld\na,b,no", '"enabeld" is no field'],
  ["name,password,user\na,b,c", "Two columns are name"],
])("%j has a problem", (text, problem) => {
  expect(read(text).problems).toEqual([expect.stringContaining(problem)]);
});

test("a file that is no CSV is refused", () => {
  expect(() => read('name,password\na,b\nc,"hunter\nd,e')).toThrow(
    /^Line 3: A quote is not closed(?!.*hunter)/,
  );
  expect(() => read(Buffer.concat([Buffer.from(CLEAN), Buffer.from("c,\xe9", "latin1")]))).toThrow(
    "Line 4 is not valid UTF-8",
  );
  expect(() => read("PK\x03\x04")).toThrow("workbook");
  expect(() => read(CLEAN, "klingon")).toThrow('"klingon" is not known. Check --encoding');
});

test("a number that a spreadsheet has rounded is warned of, and not quoted", () => {
  expect(read('name,password,phone\na,1.23E+19,\nb,"1,5E+11",4.9E+11\nc,1E5,').warnings).toEqual([
    expect.stringMatching(/^Line 2: The password [^\d]*$/),
    expect.stringMatching(/^Line 3: The password/),
    expect.stringMatching(/^Line 3: The phoneNumber/),
  ]);
});

test("columns are skipped by name, and a name that fits none is a problem", () => {
  const skipping = (...skipColumns) =>
    usersFromCsv(Buffer.from("name,Cost centre,password,#\nann,7,secret,1"), undefined, { skipColumns });
  expect(skipping("cost centre", "#", "Password")).toMatchObject({
    problems: [],
    rows: [{ user: { password: null } }],
  });
  expect(skipping("cost centre", "#", "pasword").problems).toEqual([
    expect.stringContaining('no column "pasword"'),
  ]);
});
