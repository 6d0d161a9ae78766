// Carries out a plan from `planUsers`.

import { type CallOptions, CcsgError } from "@ccsg/runtime";
import type { CCSGUser } from "@ccsg/user";
import type { ClientMethods } from "../client.js";
import { edited, type UserDifference } from "./differences.js";
import { LAST_GROUP, type PlannedUser, type UserPlan } from "./plan-users.js";

/** What {@link addUsers} did with one row. */
export interface UserResult {
  /** The row's line in its file. */
  readonly line: number;
  readonly name: string;
  /**
   * What happened to the user.
   *
   * - `added`: the user was created.
   * - `updated`: the user existed, and the differences were applied.
   * - `exists`: the user existed, and was left unchanged.
   * - `failed`: the row was not carried out, or only in part. See `message`.
   * - `unknown`: a change may or may not have reached the appliance. Check the user.
   * - `not sent`: the run had stopped before this row.
   */
  readonly outcome: "added" | "updated" | "exists" | "failed" | "unknown" | "not sent";
  /**
   * For `updated`, the fields that changed. For `failed` and `unknown`, the error and any steps that were
   * done before it.
   */
  readonly message?: string;
  /** For `exists`, the differences between the user and the row, which were not applied. */
  readonly unapplied?: readonly UserDifference[];
}

type Verdict = Pick<UserResult, "outcome" | "message" | "unapplied">;

/** Makes the calls for one user. They get no signal, so that a request under way always shows its outcome. */
class Steps {
  /** What has been changed so far, for a row that fails midway. */
  readonly done: string[] = [];
  readonly #cc: ClientMethods;
  readonly #row: PlannedUser;

  constructor(cc: ClientMethods, row: PlannedUser) {
    this.#cc = cc;
    this.#row = row;
  }

  async add(): Promise<Verdict> {
    const { user } = this.#row;
    await this.#write("addUser", { user }, "added the user, who has to change the password");
    // The appliance sets `forcePasswordChange` for every new user, so clearing it takes a second call.
    if (user.forcePasswordChange === false)
      await this.#write("editUser", { user }, "changed forcePasswordChange");
    return { outcome: "added" };
  }

  async update(): Promise<Verdict> {
    const { user, differences = [], refusal } = this.#row;
    const fields = differences.map(({ field }) => field);
    const settings = fields.filter((field) => field !== "groups");
    // The user is read again, as someone else may have changed them while the plan awaited confirmation.
    if (settings.length > 0)
      await this.#write(
        "editUser",
        { user: edited(await this.#read(), user, settings) },
        `changed ${settings.join(", ")}`,
      );
    if (fields.includes("groups")) await this.#regroup();
    if (refusal) throw refused(refusal);
    return { outcome: "updated", message: fields.join(", ") };
  }

  async #regroup(): Promise<void> {
    const { user, present } = this.#row;
    const [before, wanted] = [present?.groups ?? [], user.groups ?? []];
    const joining = wanted.filter((group) => !before.includes(group));
    const userName = user.name;
    if (joining.length > 0)
      await this.#write("addUserToGroup", { userName, groupName: joining }, `joined ${joining.join(", ")}`);
    // Leaving the last group deletes the user, so the groups are read again to be sure that one remains.
    const groups = (await this.#read()).groups ?? [];
    const leaving = groups.filter((group) => before.includes(group) && !wanted.includes(group));
    if (leaving.length === 0) return;
    if (leaving.length === groups.length) throw refused(LAST_GROUP);
    await this.#write("deleteUserFromGroup", { userName, groupName: leaving }, `left ${leaving.join(", ")}`);
  }

  async #read(): Promise<CCSGUser> {
    const { name: userName } = this.#row.user;
    const user = (await this.#cc.call("user", "getUser", { userName })) as CCSGUser | null;
    if (user?.name === userName) return user;
    throw refused("The appliance no longer shows this user.");
  }

  async #write(operation: string, input: object, what: string): Promise<void> {
    if ((await this.#cc.call("user", operation, input)) === false)
      throw refused("The appliance answered false.");
    this.done.push(what);
  }
}

const refused = (message: string): CcsgError => new CcsgError("fault", message, { outcomeUnknown: false });

/**
 * Carries out a plan from {@link planUsers}, and yields a result for every row, in order. It adds the missing
 * users, and updates the others if the plan was made with `update`. Nothing is sent until you iterate.
 *
 * If the appliance refuses a user, the other rows go on. Any other failure stops the run, and the remaining
 * rows that need a call are `not sent`. When `signal` aborts, the current row is finished and the run stops
 * in the same way.
 */
export async function* addUsers(
  cc: ClientMethods,
  { rows, update }: UserPlan,
  { signal }: Pick<CallOptions, "signal"> = {},
): AsyncGenerator<UserResult, void, undefined> {
  let stopped = false;
  async function carryOut(row: PlannedUser): Promise<Verdict> {
    if (row.exists && !(update && (row.differences?.length || row.refusal)))
      return { outcome: "exists", ...(row.differences?.[0] && { unapplied: row.differences }) };
    if (stopped || signal?.aborted) return { outcome: "not sent" };
    const steps = new Steps(cc, row);
    try {
      return await (row.exists ? steps.update() : steps.add());
    } catch (error) {
      if (!(error instanceof CcsgError)) throw error;
      stopped = error.outcomeUnknown || error.kind !== "fault";
      const done = steps.done.length > 0 ? ` Done before that: ${steps.done.join("; ")}.` : "";
      return { outcome: error.outcomeUnknown ? "unknown" : "failed", message: error.message + done };
    }
  }
  for (const row of rows) yield { line: row.line, name: row.user.name, ...(await carryOut(row)) };
}
