import { isDeepStrictEqual } from "node:util";
import { describeSet, openSnapshot } from "@ccsg/snapshots";
import type { Change } from "@ccsg/wsdl-model";
import { changesSince } from "./describe-changes.js";
import { lineOf, readLedger } from "./ledger.js";
import { parameterNames, type Surface, surfaceChanges, surfaceOf } from "./surface.js";

/** What a set breaks within its line. @internal */
export interface Breaks {
  /** The last released version of the line. */
  readonly since: string;
  readonly breaking: readonly Change[];
  /** The breaks that only correct our guesses, where a capture replaces a reconstruction. */
  readonly corrections: readonly Change[];
}

/** These warnings widen the type of a result, which stops a strict program from compiling. */
const WIDENS = ["reply-nillable-added", "reply-occurrence-widened"];

const breaks = ({ id, level, impact }: Change): boolean =>
  level === "breaking" || impact === "source" || WIDENS.includes(id);

/** Whether a renamed parameter has only moved: the operation still has its old name, in another position. */
function hasOnlyMoved({ id, service, subject = {} }: Change, released: Surface, current: Surface): boolean {
  const { operation = "", field = "", direction } = subject;
  if (id !== "parameter-renamed" || direction !== "request") return false;
  const oldName = parameterNames(released, service, operation).get(field);
  return [...parameterNames(current, service, operation).values()].some((name) => name === oldName);
}

/**
 * Finds what the set under `root` breaks for consumers who stay on its line with a range such as `1.2.x`.
 *
 * @internal
 */
export async function breaksWithinLine(root: string): Promise<Breaks | undefined> {
  const { current, versioned = [] } = readLedger(root) ?? {};
  const released = current && versioned.find(({ version }) => lineOf(version) === lineOf(current.apiVersion));
  if (!released || released.digest === current.digest) return undefined;
  const set = await describeSet(await openSnapshot(current.apiVersion, root), { root });
  const { before, changes } = await changesSince(released, { set, surface: current }, root);
  const found = changes.filter(breaks);
  if (found.length === 0) return undefined;
  const isCorrected = before?.origin === "reconstructed" && set.origin === "captured";
  // A change that the overlay would also cause with the old WSDL is a break, and not a correction.
  const ofOverlay = isCorrected ? surfaceChanges(released, surfaceOf(before.services)) : found;
  const isBreaking = (change: Change): boolean =>
    ofOverlay.some((each) => isDeepStrictEqual(each, change)) &&
    !(isCorrected && hasOnlyMoved(change, released, current));
  return {
    since: released.version,
    breaking: found.filter(isBreaking),
    corrections: found.filter((each) => !isBreaking(each)),
  };
}
