import { randomBytes } from "node:crypto";
import type { SimulatedUser } from "../inventory.js";
import { type Behaviours, Refusal } from "../state.js";

const plainName = ({ name, remoteAuthentication }: SimulatedUser): string =>
  remoteAuthentication === false ? name : name?.replace(/@[^@]*$/, "");

export const sessionBehaviours: Behaviours = {
  getSystemInfo: (_input, { state, apiVersion }) => ({
    firmwareVersion: "simulated",
    platform: "Simulator",
    serial: "SIM000001",
    ...(state.twin?.results.get("getSystemInfo") as object | undefined),
    WSAPIVersion: apiVersion,
    date: new Date(state.now()),
  }),
  signOn({ username, password }: { username: string; password: string }, { state }) {
    const user = state.accounts
      .filter((each) => plainName(each) === username && each.password === password)
      // A local account comes before a remote one with the same name and password.
      .sort((a, b) => a.name.length - b.name.length)[0];
    // On a twin, the SuperUser can sign on even if the recorded user of that name could not.
    const isExempt = state.twin !== undefined && user === state.superUser;
    if (!user || (!isExempt && (user.loginEnabled === false || user.forcePasswordChange))) {
      state.record("Authentication", username, "Sign-on refused.");
      const mustChange = user?.forcePasswordChange;
      throw new Refusal(
        "SIM_LOGIN",
        mustChange ? "The password has to be changed first." : "Sign-on refused.",
      );
    }
    const id = randomBytes(16).toString("hex").toUpperCase();
    state.sessions.set(id, { id, userName: user.name, usedAt: state.now(), reports: new Map() });
    state.record("Authentication", user.name, "Signed on.");
    return id;
  },
  signOff({ username }: { username: string }, { state, session }) {
    if (username !== session.userName) throw new Refusal("SIM_REFUSED", "The session is another user's.");
    state.end(session);
    return state.record("Authentication", username, "Signed off.");
  },
};
