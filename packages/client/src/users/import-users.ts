import { type CallOptions, CcsgError } from "@ccsg/runtime";
import { describeIssues, validate } from "@ccsg/runtime/toolkit";
import type { CCSGUser } from "@ccsg/user";
import { misfitsOf } from "../api/fit.js";
import { findIn, type Target } from "../api/target.js";
import type { ClientMethods } from "../client.js";
import type { UserRow } from "./user-rows.js";

export interface UserPlan {
  readonly rows: readonly (UserRow & { readonly exists: boolean })[];
  /** What may be a slip, though the appliance may accept it. */
  readonly warnings: readonly string[];
}

export interface UserResult {
  readonly line: number;
  readonly name: string;
  readonly outcome: "added" | "exists" | "failed" | "unknown" | "not sent";
  readonly message?: string;
}

function requireSendable({ api }: ClientMethods, rows: readonly UserRow[]): void {
  const [misfit] = misfitsOf("users", api.services);
  if (misfit)
    throw new CcsgError("unsupported", `${misfit.message} Nothing was sent. \`ccsg doctor\` says more.`);
  const { request } = (findIn(api.services, "user", "addUser") as Target).operation;
  const problems = rows.flatMap(({ line, user }) => {
    const issues = validate(request, { sessionID: "any", user }, "input");
    return issues.length > 0 ? `Line ${line}: ${describeIssues(issues)}.` : [];
  });
  if (problems.length > 0)
    throw new CcsgError(
      "validation",
      ["No user was added, as some do not fit the API.", ...problems].join("\n"),
    );
}

function doubtsAbout(missing: readonly UserRow[], present: readonly CCSGUser[]): string[] {
  // The API cannot list groups.
  const inUse = new Set(present.flatMap(({ groups }) => groups));
  const unseen = new Set(
    missing.flatMap(({ user }) => user.groups ?? []).filter((group) => !inUse.has(group)),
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

/** Checks every row against the appliance's WSDL, and finds which users are missing. It changes nothing. */
export async function planUsers(
  cc: ClientMethods,
  rows: readonly UserRow[],
  options?: CallOptions,
): Promise<UserPlan> {
  requireSendable(cc, rows);
  const present = (await cc.call("user", "getAllUsers", {}, options)) as CCSGUser[];
  const names = new Set(present.map(({ name }) => name));
  const planned = rows.map((row) => ({ ...row, exists: names.has(row.user.name) }));
  return {
    rows: planned,
    warnings: doubtsAbout(
      planned.filter(({ exists }) => !exists),
      present,
    ),
  };
}

/**
 * Adds the missing users in order, and yields a result for every row. A refused user does not stop the
 * others. After any other failure, or once `signal` aborts, no more are sent.
 */
export async function* addUsers(
  cc: ClientMethods,
  { rows }: UserPlan,
  { signal }: Pick<CallOptions, "signal"> = {},
): AsyncGenerator<UserResult, void, undefined> {
  let stopped = false;
  async function add({ user }: UserRow): Promise<Pick<UserResult, "outcome" | "message">> {
    if (stopped || signal?.aborted) return { outcome: "not sent" };
    try {
      // Without the signal, so that the outcome of a request under way is learnt.
      const added = await cc.call("user", "addUser", { user });
      return added === false
        ? { outcome: "failed", message: "The appliance answered false." }
        : { outcome: "added" };
    } catch (error) {
      if (!(error instanceof CcsgError)) throw error;
      stopped = error.outcomeUnknown || error.kind !== "fault";
      return { outcome: error.outcomeUnknown ? "unknown" : "failed", message: error.message };
    }
  }
  for (const row of rows)
    yield { line: row.line, name: row.user.name, ...(row.exists ? { outcome: "exists" } : await add(row)) };
}
