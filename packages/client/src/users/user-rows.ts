// The rows of a spreadsheet as users. No message quotes a cell but a name, as any other may be a misplaced password.

import type { CCSGUserInput } from "@ccsg/user";

type Field = keyof CCSGUserInput;

export interface Row {
  /** Where it starts in its file, from one. */
  readonly line: number;
  readonly cells: readonly string[];
}

export interface UserRow {
  readonly line: number;
  readonly user: CCSGUserInput;
}

export interface UserTable {
  readonly rows: UserRow[];
  /** With any of these, `rows` is not what the table means. */
  readonly problems: string[];
  readonly warnings: string[];
}

const OTHER_HEADINGS: Readonly<Record<Field, readonly string[]>> = {
  name: ["username", "user"],
  password: [],
  groups: ["group"],
  fullName: [],
  emailAddress: ["email"],
  phoneNumber: ["phone"],
  loginEnabled: ["enabled"],
  remoteAuthentication: ["remote"],
  passwordExpirationEnabled: [],
  passwordExpirationPeriod: [],
  forcePasswordChange: [],
};

export const USER_COLUMNS = Object.keys(OTHER_HEADINGS) as readonly Field[];

function fieldOf(heading: string): Field | undefined {
  const key = heading.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
  return USER_COLUMNS.find((field) => field.toLowerCase() === key || OTHER_HEADINGS[field].includes(key));
}

/** The header is the first row that names `name` and one more field. */
export function isUserHeader(cells: readonly string[]): boolean {
  const fields = cells.map(fieldOf);
  return fields.includes("name") && fields.some((field) => field && field !== "name");
}

/** Takes off what keeps a spreadsheet from reading a cell as a number or a formula. */
const plain = (cell: string): string =>
  cell
    .trim()
    .replace(/^="([^"]*)"$/, "$1")
    .replace(/^'(?=[=+\-@])/, "");

function readUser(cellOf: (field: Field) => string, complain: (problem: string) => void): CCSGUserInput {
  const text = (field: Field): string | null => plain(cellOf(field)) || null;
  function yesOrNo(field: Field, usual: boolean): boolean {
    const word = text(field);
    if (word === null) return usual;
    if (/^(true|yes|y|on|x|1)$/i.test(word)) return true;
    if (/^(false|no|n|off|0)$/i.test(word)) return false;
    complain(`${field} has to be yes or no.`);
    return usual;
  }

  const period = text("passwordExpirationPeriod");
  const days = Number(/^(\d{1,9})(?:[.,]00?)?$/.exec(period ?? "")?.[1]) || null;
  const groups = (text("groups") ?? "").split(/[,;|\r\n]/).map((group) => group.trim());
  const user = {
    name: text("name") ?? "",
    password: cellOf("password").trim() ? cellOf("password") : null,
    groups: [...new Set(groups.filter(Boolean))],
    fullName: text("fullName"),
    emailAddress: text("emailAddress"),
    phoneNumber: text("phoneNumber"),
    loginEnabled: yesOrNo("loginEnabled", true),
    remoteAuthentication: yesOrNo("remoteAuthentication", false),
    passwordExpirationEnabled: yesOrNo("passwordExpirationEnabled", days !== null),
    passwordExpirationPeriod: days,
    forcePasswordChange: yesOrNo("forcePasswordChange", true),
  };
  if (!user.name) complain("There is no name.");
  if (!user.password && !user.remoteAuthentication)
    complain("A user needs a password, unless remoteAuthentication is yes.");
  if (days === null && (user.passwordExpirationEnabled || (period !== null && period !== "0")))
    complain("passwordExpirationPeriod has to be a whole number of days.");
  for (const [field, value] of Object.entries(user))
    if (/\p{Cc}/u.test(String(value))) complain(`${field} holds a line break or another control character.`);
  return user;
}

function headerProblems({ line, cells }: Row): string[] {
  const fields = cells.map(fieldOf);
  return cells.flatMap((heading, at) => {
    const field = fields[at];
    if (field) return fields.indexOf(field) < at ? `Line ${line}: Two columns are ${field}.` : [];
    return heading.trim()
      ? `Line ${line}: "${heading.trim()}" is no field of a user. Take the column out, or name it one of ${USER_COLUMNS.join(", ")}.`
      : [];
  });
}

/** Finds the header, fills in the defaults, and names every problem that can be seen without an appliance. */
export function usersFromRows(all: readonly Row[]): UserTable {
  const start = all.findIndex(({ cells }) => isUserHeader(cells));
  const header = all[start];
  const problems = header
    ? headerProblems(header)
    : ["No row is a header with the columns name and password."];
  const table: UserTable = { rows: [], problems, warnings: [] };
  if (!header || problems.length > 0) return table;

  const fields = header.cells.map(fieldOf);
  const lineOfName = new Map<string, number>();
  for (const { line, cells } of all.slice(start + 1)) {
    // Files that were joined repeat their header.
    if (cells.every((cell) => !cell.trim()) || cells.join() === header.cells.join()) continue;
    const complain = (problem: string): void => void problems.push(`Line ${line}: ${problem}`);
    const stray = cells.findIndex((cell, at) => cell.trim() && !fields[at]);
    if (stray >= 0)
      complain(`Column ${stray + 1} has no heading. A value that holds the separator needs quotes.`);
    const user = readUser((field) => cells[fields.indexOf(field)] ?? "", complain);
    const earlier = lineOfName.get(user.name);
    if (earlier) complain(`The same name is on line ${earlier}.`);
    else if (user.name) lineOfName.set(user.name, line);
    if (user.password && user.password !== user.password.trim())
      table.warnings.push(`Line ${line}: The password starts or ends with a space, which is kept.`);
    table.rows.push({ line, user });
  }
  if (table.rows.length === 0) problems.push(`There are no users below the header on line ${header.line}.`);
  return table;
}
