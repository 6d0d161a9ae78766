import type { SimulatedInterface } from "../inventory.js";
import { cutOff, dropHidden, historyOf } from "../outlets.js";
import { type Behaviours, named, Refusal, type State } from "../state.js";

const outletsOf = (state: State, nodeName: string): SimulatedInterface[] =>
  named(state.inventory.nodes, nodeName, "node").interfacesData.filter((each) => state.isPower(each));

interface PowerRequest {
  nodeName: string;
  powerInterfaceID: string[];
  powerOperation: string;
  sequenceInterval?: number | null;
  reasonForAccess?: string | null;
}

export const powerBehaviours: Behaviours = {
  getNodePower: ({ nodeName }: { nodeName: string }, { state }) => ({
    powerInterfaceStatus: outletsOf(state, nodeName).map(({ id }) => state.statusOf(id)),
  }),
  setNodePower(
    { nodeName, powerInterfaceID, powerOperation, sequenceInterval, reasonForAccess }: PowerRequest,
    { state, session },
  ) {
    const own = outletsOf(state, nodeName);
    const stranger = powerInterfaceID.find((id) => !own.some((each) => each.id === id));
    if (stranger !== undefined)
      throw new Refusal("SIM_INVALID", `"${nodeName}" has no power interface "${stranger}".`);
    const gapMs = /^power o/.test(powerOperation) ? (sequenceInterval ?? 0) * 1000 : 0;
    const firstAt = state.now() + state.powerStartMs;
    for (const [at, id] of powerInterfaceID.entries()) {
      const startedAt = firstAt + (state.outletsInTurn ? at * (state.powerJobMs + gapMs) : 0);
      const previous = state.powerJobs.get(id);
      for (const job of historyOf(previous)) cutOff(job, startedAt, "job");
      const latest = {
        operation: powerOperation,
        session,
        startedAt,
        endsAt: startedAt + state.powerJobMs + (state.outletsInTurn ? 0 : at * gapMs),
        failureReason: own.find((each) => each.id === id)?.failsWith,
        previous,
      };
      dropHidden(latest, state.now());
      state.powerJobs.set(id, latest);
    }
    return state.record("Power", session.userName, `${powerOperation} on ${nodeName}`, {
      nodeName,
      reasonForAccess,
    });
  },
};
