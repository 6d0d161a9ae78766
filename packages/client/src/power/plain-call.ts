// Handles a plain call: a `setNodePower` that a program sends itself, under any parameter names, on the
// managed session or one from `withSession`. The call returns without waiting for the job, which is watched
// in the background so that no sign-off cuts it off.

import { type Bag, shapeOf, validate } from "@ccsg/runtime/toolkit";
import { misfitOf } from "../api/fit.js";
import { sessionParameterOf, type Target } from "../api/target.js";
import { sessionEnded } from "../session/caller.js";
import type { AnyCallOptions } from "../session/sender.js";
import type { Session } from "../session/session.js";
import { type JobDescription, JobEvidence } from "./job-evidence.js";
import { mayHaveStarted } from "./job-watcher.js";
import { powerOperationsOf } from "./operations.js";
import type { PowerContext } from "./power.js";
import { readStatuses, statusOf } from "./statuses.js";

const UNKNOWN_NODE = "an unknown node";

const isText = (value: unknown): value is string => typeof value === "string";

/**
 * Works out the job from the input. It goes by the guide's parameter names if the operation has them, and
 * otherwise by the types of the values. Returns `undefined` if it cannot tell the interfaces or the node.
 */
async function describeJob(
  { caller }: PowerContext,
  { operation: { request } }: Target,
  input: Bag,
  { signal }: AnyCallOptions,
): Promise<JobDescription | undefined> {
  const getNodePower = caller.catalog.find("node", "getNodePower");
  if (!getNodePower || misfitOf(getNodePower)) return undefined;
  const { fields, byName } = shapeOf(request);
  const values = fields.map(({ name }) => input[name]);
  const lists = byName.has("powerInterfaceID") ? [input.powerInterfaceID] : values.filter(Array.isArray);
  const [interfaceIDs] = lists;
  if (lists.length !== 1 || !Array.isArray(interfaceIDs) || interfaceIDs.length === 0) return undefined;
  const known = powerOperationsOf(caller.catalog.api);
  const numbers = byName.has("sequenceInterval") ? [input.sequenceInterval] : values;
  const job = {
    known,
    interfaceIDs,
    operation: known.find((name) =>
      input.powerOperation ? name === input.powerOperation : values.includes(name),
    ),
    sequenceInterval: Math.max(0, ...numbers.filter((value) => typeof value === "number")),
  };
  const read = (nodeName: string) => readStatuses(caller, nodeName, signal).catch(() => undefined);
  if (isText(input.nodeName))
    return { ...job, nodeName: input.nodeName, baseline: await read(input.nodeName) };
  // The input has no `nodeName`, so each string before the list of interfaces is tried as a node's name
  // in `getNodePower`. The one whose reply lists all those interfaces is the node. A session ID is never
  // tried, nor is a string that the overlay marks as secret.
  for (const { name, secret, wireName } of fields.slice(0, values.indexOf(interfaceIDs))) {
    const nodeName = input[name];
    if (!isText(nodeName) || (secret && wireName) || caller.sessions.within(nodeName)) continue;
    const baseline = await read(nodeName);
    if (baseline && interfaceIDs.every((id) => statusOf(baseline, id))) return { ...job, nodeName, baseline };
  }
  return undefined;
}

/**
 * Sends a plain call, and has its job watched. `lent` is this client's session whose ID the input already
 * holds, if there is one.
 */
export async function sendPlainCall(
  context: PowerContext,
  target: Target,
  input: Bag,
  options: AnyCallOptions,
  lent?: Session,
): Promise<unknown> {
  const { caller, watcher, running } = context;
  const whole = lent ? input : { ...input, [sessionParameterOf(target)]: "any" };
  // An invalid input will be refused, so no statuses are read for it.
  const isValid = validate(target.operation.request, whole, "input").length === 0;
  const described = isValid ? await describeJob(context, target, input, options) : undefined;
  // The session's sign-off may still be under way, and would cut the job off.
  if (lent?.signedOff) throw sessionEnded(target);
  const lease = lent?.lease("job") ?? (await caller.lease("job", target, options.signal));
  const ticket = running.enter(described?.nodeName ?? UNKNOWN_NODE);
  const ids = described?.interfaceIDs ?? [];
  ticket.send(ids);
  const wasBusy = ids.some((id) => statusOf(described?.baseline ?? [], id)?.inProgress);
  const overlaps = (): boolean => wasBusy || ticket.overlaps();
  let started = false;
  try {
    const result = await (lent
      ? caller.callUnmanaged(target, input, options)
      : caller.callOn(lease.session, target, input, options));
    started = result !== false;
    return result;
  } catch (error) {
    started = mayHaveStarted(error, target);
    ticket.giveUp();
    throw error;
  } finally {
    if (started && described) {
      watcher.release({ job: new JobEvidence({ ...described, overlaps }), lease, ticket });
    } else {
      lease.session.hasUnwatchedJob ||= started;
      lease.release();
      ticket.end();
    }
  }
}
