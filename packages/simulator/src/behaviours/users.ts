import type { SimulatedUser } from "../inventory.js";
import {
  type Behaviours,
  type Context,
  named,
  Refusal,
  requireFree,
  type State,
  SUPER_USER_GROUP,
} from "../state.js";

type Given = { user: SimulatedUser };
type Membership = { userName: string; groupName: string[] };

const userNamed = (state: State, name: string) => named(state.accounts, name, "user");
const note = ({ state, session }: Context, message: string) =>
  state.record("User Maintenance", session.userName, message);

function shown({ twin }: State, user: SimulatedUser): SimulatedUser {
  if (twin) return { ...user, password: null };
  return {
    loginEnabled: true,
    remoteAuthentication: false,
    passwordExpirationEnabled: false,
    forcePasswordChange: false,
    ...user,
    password: null,
    passwordExpirationPeriod: user.passwordExpirationEnabled ? user.passwordExpirationPeriod : null,
  };
}

function checkGroups(state: State, groups: readonly string[]): void {
  for (const group of groups) {
    if (group === SUPER_USER_GROUP)
      throw new Refusal("SIM_REFUSED", "The SuperUser group's members cannot be changed.");
    if (!state.inventory.groups.includes(group))
      throw new Refusal("SIM_NOT_FOUND", `There is no group "${group}".`);
  }
}

function checkSettings(user: SimulatedUser, hasPassword = false): void {
  if (!user.remoteAuthentication && !user.password && !hasPassword)
    throw new Refusal("SIM_INVALID", "A local user needs a password.");
  if (user.passwordExpirationEnabled && !user.passwordExpirationPeriod)
    throw new Refusal("SIM_INVALID", "Expiration needs a period.");
}

function remove(context: Context, user: SimulatedUser): true {
  const { inventory, superUser } = context.state;
  if (user === superUser) throw new Refusal("SIM_REFUSED", "The SuperUser cannot be deleted.");
  inventory.users = inventory.users.filter((each) => each !== user);
  return note(context, `Deleted ${user.name}.`);
}

export const userBehaviours: Behaviours = {
  getUser: ({ userName }: Membership, { state }) => shown(state, userNamed(state, userName)),
  getAllUsers: (_input, { state }) => state.inventory.users.map((user) => shown(state, user)),
  addUser({ user }: Given, context) {
    requireFree(context.state.accounts, user.name, "user");
    checkGroups(context.state, user.groups);
    checkSettings(user);
    context.state.inventory.users.push({ ...user, forcePasswordChange: true });
    return note(context, `Added ${user.name}.`);
  },
  editUser({ user }: Given, context) {
    const stored = userNamed(context.state, user.name);
    const edited = { ...user, password: user.password ?? stored.password, groups: stored.groups };
    // A recording holds no passwords, so a twin's local users are taken to have one.
    const hasOwn = context.state.twin !== undefined && !stored.remoteAuthentication;
    checkSettings(edited, hasOwn);
    Object.assign(stored, edited);
    return note(context, `Edited ${user.name}.`);
  },
  deleteUser: ({ userName }: Membership, context) => remove(context, userNamed(context.state, userName)),
  addUserToGroup({ userName, groupName }: Membership, context) {
    const user = userNamed(context.state, userName);
    checkGroups(context.state, groupName);
    user.groups = [...new Set([...user.groups, ...groupName])];
    return note(context, `Added ${userName} to ${groupName.join(", ")}.`);
  },
  deleteUserFromGroup({ userName, groupName }: Membership, context) {
    const user = userNamed(context.state, userName);
    checkGroups(context.state, groupName);
    user.groups = user.groups.filter((group) => !groupName.includes(group));
    return user.groups.length > 0
      ? note(context, `Took ${userName} out of ${groupName.join(", ")}.`)
      : remove(context, user);
  },
};
