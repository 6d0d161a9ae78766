// Carries a plan out.

import { type CallOptions, CcsgError } from "@ccsg/runtime";
import type { CCSGUser } from "@ccsg/user";
import type { ClientMethods } from "../client.js";
import { edited, type UserDifference } from "./differences.js";
import { LAST_GROUP, type PlannedUser, type UserPlan } from "./plan-users.js";

export interface UserResult {
  readonly line: number;
  readonly name: string;
  readonly outcome: "added" | "updated" | "exists" | "failed" | "unknown" | "not sent";
  readonly message?: string;
  /** Where a user who exists differs from the row, and was left so. */
  readonly unapplied?: readonly UserDifference[];
}

type Verdict = Pick<UserResult, "outcome" | "message" | "unapplied">;

/** The calls for one user. They get no signal, so that the outcome of a request under way is learnt. */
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
    // The appliance sets it for every new user.
    if (user.forcePasswordChange === false)
      await this.#write("editUser", { user }, "changed forcePasswordChange");
    return { outcome: "added" };
  }

  async update(): Promise<Verdict> {
    const { user, differences = [], refusal } = this.#row;
    const fields = differences.map(({ field }) => field);
    const settings = fields.filter((field) => field !== "groups");
    // Read now, as the plan may have waited at a question while someone else made a change.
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
    // Only what the appliance now shows can tell that a group will be left.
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
 * Adds the missing users in order, updates the others if the plan says so, and yields a result for every
 * row. A refused user does not stop the others. After any other failure, or once `signal` aborts, no
 * more are sent.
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
