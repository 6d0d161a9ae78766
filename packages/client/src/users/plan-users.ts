import { type CallOptions, CcsgError } from "@ccsg/runtime";
import { type Bag, describeIssues, validate } from "@ccsg/runtime/toolkit";
import type { CCSGUser } from "@ccsg/user";
import { Catalog } from "../api/catalog.js";
import { misfitsOf } from "../api/fit.js";
import { findIn } from "../api/target.js";
import type { ClientMethods } from "../client.js";
import { asExported, differencesOf, edited, groupsMeantBy, type UserDifference } from "./differences.js";
import { type Field, problemsOf, type UserRow } from "./user-rows.js";

/** One row of a {@link UserPlan}, compared with the appliance's users. */
export interface PlannedUser extends UserRow {
  /** Whether the appliance already has this user. */
  readonly exists: boolean;
  /** The user as the appliance has them, if they exist. */
  readonly present?: CCSGUser;
  /**
   * Where the row differs from `present`. A password cannot be compared, so with `update` one in the row
   * always counts as a difference, and without `update` it never does.
   */
  readonly differences?: readonly UserDifference[];
  /**
   * Why the change of groups will not be applied. The row's other changes will be, and its outcome will be
   * `failed`.
   */
  readonly refusal?: string;
}

/** What {@link addUsers} would do, as {@link planUsers} works it out. */
export interface UserPlan {
  readonly rows: readonly PlannedUser[];
  /** Possible mistakes that do not stop the plan, such as a group that no user is in yet. */
  readonly warnings: readonly string[];
  /** Whether the differences are to be applied. */
  readonly update?: boolean;
}

/** The options of {@link planUsers}. */
export interface PlanUsersOptions extends CallOptions {
  /**
   * Plans to change existing users where they differ from their rows. Pass it to `usersFromRows` too.
   * @defaultValue false
   */
  readonly update?: boolean | undefined;
}

export const LAST_GROUP = "The groups stay as they are, as leaving the last one would delete the user.";
const UNCLEAR_GROUPS =
  "The groups stay as they are, as one has a separator in its name, and the cell could also mean the groups that its parts name.";

/** Lists the calls that a row needs, each as an operation and its input. */
function callsFor({ user, present }: PlannedUser, fields: readonly Field[]): [string, Bag][] {
  if (!present) {
    const operations = user.forcePasswordChange === false ? ["addUser", "editUser"] : ["addUser"];
    return operations.map((operation) => [operation, { user }]);
  }
  const calls: [string, Bag][] = fields.length > 0 ? [["getUser", { userName: user.name }]] : [];
  if (fields.some((field) => field !== "groups"))
    calls.push(["editUser", { user: edited(present, user, fields) }]);
  if (fields.includes("groups")) {
    const input = { userName: user.name, groupName: user.groups };
    calls.push(["addUserToGroup", input], ["deleteUserFromGroup", input]);
  }
  return calls;
}

function problemsWith(row: PlannedUser, update: boolean, catalog: Catalog): string[] {
  const { user, present, differences = [] } = row;
  const fields = update ? differences.map(({ field }) => field) : [];
  const own = present
    ? problemsOf({ ...edited(present, user, fields), groups: user.groups }, fields)
    : row.given
      ? problemsOf(user)
      : [];
  const misfits = callsFor(row, fields).flatMap(([operation, input]) => {
    const { request } = catalog.any("user", operation).operation;
    const issues = validate(request, { sessionID: "any", ...input }, "input");
    return issues.length > 0 ? `${describeIssues(issues)}${present ? ` in ${operation}` : ""}.` : [];
  });
  return [...new Set([...own, ...misfits])].map((problem) => `Line ${row.line}: ${problem}`);
}

function doubtsAbout(rows: readonly PlannedUser[], present: readonly CCSGUser[], update: boolean): string[] {
  const missing = rows.filter(({ exists }) => !exists);
  // The API cannot list groups, so only those that have a member are known.
  const inUse = new Set(present.flatMap(({ groups }) => groups));
  const unseen = new Set(
    (update ? rows : missing).flatMap(({ user }) => user.groups ?? []).filter((group) => !inUse.has(group)),
  );
  const doubts = [...unseen].map((group) => `No user is in the group "${group}" yet. Check that it exists.`);
  const spellings = new Map(present.map(({ name }) => [name?.toLowerCase(), name]));
  for (const { line, user } of missing) {
    const other = spellings.get(user.name.toLowerCase());
    if (other) doubts.push(`Line ${line}: "${user.name}" differs from "${other}" only in letter case.`);
    spellings.set(user.name.toLowerCase(), user.name);
  }
  const alone = missing.filter(({ user }) => !user.groups?.length).length;
  if (alone > 0) doubts.push(`${alone} of the new users would be in no group, and so have no permissions.`);
  return doubts;
}

function requireFit({ api }: ClientMethods): void {
  const [misfit] = misfitsOf("users", api.services);
  if (misfit)
    throw new CcsgError("unsupported", `${misfit.message} Nothing was sent. \`ccsg doctor\` says more.`);
}

function planRow(
  row: UserRow,
  present: CCSGUser | undefined,
  knownGroups: Set<string>,
  update: boolean,
): PlannedUser {
  const meant =
    row.groupsText === undefined
      ? row.user.groups
      : groupsMeantBy(row.groupsText, knownGroups, present?.groups ?? []);
  const user = { ...row.user, ...(meant && { groups: meant }), name: present?.name ?? row.user.name };
  if (!present) return { ...row, user, exists: false };
  const all = differencesOf(present, { ...row, user });
  const isRefused = update && !meant?.length && all.some(({ field }) => field === "groups");
  const differences = all.filter(({ field }) =>
    update ? !(isRefused && field === "groups") : field !== "password",
  );
  return {
    ...row,
    user,
    exists: true,
    present,
    differences,
    ...(isRefused && { refusal: user.groups?.length ? UNCLEAR_GROUPS : LAST_GROUP }),
  };
}

/**
 * Compares rows from {@link usersFromRows} with the appliance's users, and makes a plan for {@link addUsers}.
 * It changes nothing.
 *
 * The plan gives the `differences` of each user who exists. To have them applied, pass `{ update: true }`
 * both here and to `usersFromRows`. Every call that the plan needs is checked first. If any row could not be
 * sent, this throws kind `validation` with a message that lists the problems.
 */
export async function planUsers(
  cc: ClientMethods,
  rows: readonly UserRow[],
  { update = false, ...options }: PlanUsersOptions = {},
): Promise<UserPlan> {
  // If the operation is not known yet, the call reads the WSDL again, so the check waits until after it.
  if (findIn(cc.api.services, "user", "getAllUsers")) requireFit(cc);
  const present = (await cc.call("user", "getAllUsers", {}, options)) as CCSGUser[];
  requireFit(cc);
  const byName = new Map([
    ...present.map((user) => [asExported(user.name ?? ""), user] as const),
    ...present.map((user) => [user.name, user] as const),
  ]);
  const groups = new Set(present.flatMap((user) => user.groups ?? []));
  const planned = rows.map((row) =>
    planRow(row, byName.get(row.user.name) ?? byName.get(asExported(row.user.name)), groups, update),
  );
  const catalog = Catalog.of(cc);
  const problems = planned.flatMap((row) => problemsWith(row, update, catalog));
  if (problems.length > 0)
    throw new CcsgError(
      "validation",
      ["No user was added or changed, as some rows cannot be sent.", ...problems].join("\n"),
    );
  const lookalikes = planned
    .filter(({ user, differences }, at) => differences?.length && user.name !== rows[at]?.user.name)
    .map(
      ({ line, user }) =>
        `Line ${line} is taken for the user "${user.name}", whose name differs in its spaces or accents.`,
    );
  return { rows: planned, warnings: [...doubtsAbout(planned, present, update), ...lookalikes], update };
}
