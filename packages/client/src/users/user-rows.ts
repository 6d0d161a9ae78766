// Reads the rows of a spreadsheet as users. Messages quote no cell but a name or a heading, because any other
// cell may hold a misplaced password.

import type { CCSGUserInput } from "@ccsg/user";

export type Field = keyof CCSGUserInput;

/** One row of a sheet, as your CSV or workbook reader gives it. */
export interface Row {
  /** The line on which the row starts in its file, counted from 1. Messages use it to name the row. */
  readonly line: number;
  readonly cells: readonly string[];
}

/** One row of a sheet, read as a user. */
export interface UserRow {
  /** The row's line in its file. */
  readonly line: number;
  /** The user that the row describes, with the defaults for a new user filled in. */
  readonly user: CCSGUserInput;
  /**
   * The fields that the sheet states. Only these are changed in a user who exists. By default, every field
   * that `user` has counts.
   */
  readonly given?: readonly Field[];
  /** The groups cell before it was split. `planUsers` needs it, as a group's name may hold a separator. */
  readonly groupsText?: string;
}

/** The options of {@link usersFromRows}. */
export interface SheetOptions {
  /**
   * The headings of columns to leave unread. An unknown column is a problem unless it is listed here, and so
   * is a listed heading that the sheet lacks.
   */
  readonly skipColumns?: readonly string[] | undefined;
  /**
   * Allows rows for users who already exist. What only a new user needs, such as a password, is then checked
   * by `planUsers`, which should get `update` too. A sheet without a password column is always read this way.
   * @defaultValue false
   */
  readonly update?: boolean | undefined;
}

/** The result of {@link usersFromRows}. */
export interface UserTable {
  readonly rows: UserRow[];
  /**
   * The errors in the sheet. If there are any, do not use `rows`, as they may not be what the sheet means.
   */
  readonly problems: string[];
  /** Possible mistakes that do not stop an import, such as a long number that a spreadsheet has rounded. */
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

/**
 * The fields of a user that a sheet can have columns for.
 *
 * @internal
 */
export const USER_COLUMNS = Object.keys(OTHER_HEADINGS) as readonly Field[];

const keyOf = (heading: string): string =>
  heading.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "") || heading.trim();

function fieldOf(heading: string): Field | undefined {
  const key = keyOf(heading);
  return USER_COLUMNS.find((field) => field.toLowerCase() === key || OTHER_HEADINGS[field].includes(key));
}

/**
 * Whether a row can be the header of a sheet of users: it has a heading for `name` and for one more field.
 *
 * @internal
 */
export function isUserHeader(cells: readonly string[]): boolean {
  const fields = cells.map(fieldOf);
  return fields.includes("name") && fields.some((field) => field && field !== "name");
}

/** Trims a cell, and removes the `="…"` or `'` that keeps a spreadsheet from reading a number or formula. */
export const plain = (cell: string): string =>
  cell
    .trim()
    .replace(/^="([^"]*)"$/, "$1")
    .replace(/^'(?=\s*[=+\-@＝＋－＠]|[\t\r\n])\s*/, "");

export const groupsIn = (text: string): string[] =>
  text
    .split(/[,;|\r\n]/)
    .map((group) => group.trim())
    .filter(Boolean);

const PERIOD_PROBLEM = "passwordExpirationPeriod has to be a whole number of days.";

/** Lists the problems that keep these fields of a user from being sent. */
export function problemsOf(user: CCSGUserInput, fields: readonly Field[] = USER_COLUMNS): string[] {
  const has = (...wanted: Field[]): boolean => wanted.some((field) => fields.includes(field));
  const lacksPassword = has("remoteAuthentication") && !user.password && !user.remoteAuthentication;
  const lacksPeriod =
    has("passwordExpirationEnabled", "passwordExpirationPeriod") &&
    user.passwordExpirationEnabled &&
    !user.passwordExpirationPeriod;
  return [
    ...(lacksPassword ? ["A user needs a password, unless remoteAuthentication is yes."] : []),
    ...(lacksPeriod ? [PERIOD_PROBLEM] : []),
    ...fields
      .filter((field) => /\p{Cc}/u.test(String(user[field])))
      .map((field) => `${field} holds a line break or another control character.`),
  ];
}

/** Returns a row's cell for a field, or `undefined` if the row has no such cell. */
type CellOf = (field: Field) => string | undefined;

function readUser(cellOf: CellOf, mayExist: boolean, complain: (problem: string) => void): CCSGUserInput {
  const text = (field: Field): string | null => plain(cellOf(field) ?? "") || null;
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
  const user = {
    name: text("name") ?? "",
    password: (cellOf("password")?.trim() && cellOf("password")) || null,
    groups: [...new Set(groupsIn(text("groups") ?? ""))],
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
  const problems = problemsOf(user, mayExist ? ["name", "password"] : USER_COLUMNS);
  if (days === null && period !== null && period !== "0") problems.push(PERIOD_PROBLEM);
  for (const problem of new Set(problems)) complain(problem);
  return user;
}

/**
 * Lists the fields that a row states. An empty cell clears a text, so it counts. An empty password or
 * yes-or-no cell states nothing.
 */
function givenIn(user: CCSGUserInput, cellOf: CellOf): Field[] {
  return USER_COLUMNS.filter((field) => {
    if (field === "passwordExpirationEnabled" && cellOf("passwordExpirationPeriod") !== undefined)
      return true;
    const cannotBeCleared = field === "password" || typeof user[field] === "boolean";
    return cannotBeCleared ? Boolean(cellOf(field)?.trim()) : cellOf(field) !== undefined;
  });
}

function doubtsAbout(user: CCSGUserInput): string[] {
  const rounded = (["name", "password", "phoneNumber"] as const)
    .filter((field) => /^\d([.,]\d+)?E\+\d+$/i.test(user[field]?.trim() ?? ""))
    .map(
      (field) =>
        `The ${field} looks like a long number that a spreadsheet has rounded. Format its column as text, and type it again.`,
    );
  const hasSpace = user.password && user.password !== user.password.trim();
  return hasSpace ? ["The password starts or ends with a space, which is kept.", ...rounded] : rounded;
}

function headerProblems({ line, cells }: Row, skipColumns: readonly string[]): string[] {
  const skipped = skipColumns.map(keyOf);
  const read = cells.filter((heading) => heading.trim() && !skipped.includes(keyOf(heading)));
  const fields = read.map(fieldOf);
  const problems = read.flatMap((heading, at) => {
    const field = fields[at];
    if (field) return fields.indexOf(field) < at ? `Two columns are ${field}.` : [];
    return `"${heading.trim()}" is no field of a user. Skip it with --skip-column, or name it one of ${USER_COLUMNS.join(", ")}.`;
  });
  // A misspelt name would leave the column that was meant unskipped.
  const absent = skipColumns.filter((name) => !cells.some((heading) => keyOf(heading) === keyOf(name)));
  return [...problems, ...absent.map((name) => `There is no column "${name}" to skip.`)].map(
    (problem) => `Line ${line}: ${problem}`,
  );
}

/**
 * Reads the rows of a sheet as users, for {@link planUsers}. It finds the header, fills in the defaults, and
 * lists every problem that can be seen without an appliance. Check `problems` before you use `rows`.
 *
 * The header is the first row with a heading for `name` and for one more field. The columns are those of
 * `ccsg users import`, in any letter case or spacing:
 *
 * - `name` and `password` are required for a new user, but a remote user needs no password.
 * - `groups` holds names separated by `,` or `;`. By default there are none.
 * - `fullName`, `emailAddress` and `phoneNumber` are empty by default.
 * - `loginEnabled` and `forcePasswordChange` are yes by default, and `remoteAuthentication` is no.
 * - `passwordExpirationPeriod` is in days. By default, `passwordExpirationEnabled` is yes if there is a
 *   period.
 *
 * Any other column is a problem, unless `skipColumns` lists it. A number in place of `options` is ignored, so
 * that this function can be passed to `map`.
 */
export function usersFromRows(all: readonly Row[], options?: SheetOptions | number): UserTable {
  // When this is the callback of `map`, `options` is an index.
  const { skipColumns = [], update = false } = typeof options === "object" ? options : {};
  const start = all.findIndex(({ cells }) => isUserHeader(cells));
  const header = all[start];
  const problems = header
    ? headerProblems(header, skipColumns)
    : ["No row is a header with the columns name and password."];
  const table: UserTable = { rows: [], problems, warnings: [] };
  if (!header || problems.length > 0) return table;

  const isSkipped = header.cells.map((heading) => skipColumns.some((name) => keyOf(name) === keyOf(heading)));
  const fields = header.cells.map((heading, at) => (isSkipped[at] ? undefined : fieldOf(heading)));
  const mayExist = update || !fields.includes("password");
  const lineOfName = new Map<string, number>();
  for (const { line, cells } of all.slice(start + 1)) {
    // Files that were joined repeat their header.
    if (cells.every((cell) => !cell.trim()) || cells.join() === header.cells.join()) continue;
    const complain = (problem: string): void => void problems.push(`Line ${line}: ${problem}`);
    const stray = cells.findIndex((cell, at) => cell.trim() && !fields[at] && !isSkipped[at]);
    if (stray >= 0)
      complain(`Column ${stray + 1} has no heading. A value that holds the separator needs quotes.`);
    const cellOf: CellOf = (field) => cells[fields.indexOf(field)];
    const user = readUser(cellOf, mayExist, complain);
    const earlier = lineOfName.get(user.name);
    if (earlier) complain(`The same name is on line ${earlier}.`);
    else if (user.name) lineOfName.set(user.name, line);
    table.warnings.push(...doubtsAbout(user).map((doubt) => `Line ${line}: ${doubt}`));
    table.rows.push({ line, user, given: givenIn(user, cellOf), groupsText: plain(cellOf("groups") ?? "") });
  }
  if (table.rows.length === 0) problems.push(`There are no users below the header on line ${header.line}.`);
  return table;
}
