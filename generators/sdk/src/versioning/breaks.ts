import { isDeepStrictEqual } from "node:util";
import { describeSet, openSnapshot } from "@ccsg/snapshots";
import type { Change } from "@ccsg/wsdl-model";
import { changesSince } from "./describe-changes.js";
import { lineOf, readLedger } from "./ledger.js";
import { type Surface, surfaceChanges, surfaceOf } from "./surface.js";

export interface Breaks {
  /** The version that consumers of the line have now. */
  readonly since: string;
  readonly breaking: readonly Change[];
  /** Where a capture takes the place of a reconstruction, what it mends of that guess. */
  readonly corrections: readonly Change[];
}

/** These warnings widen the type of a result, which stops a strict program from compiling. */
const WIDENS = ["reply-nillable-added", "reply-occurrence-widened"];

const breaks = ({ id, level, impact }: Change): boolean =>
  level === "breaking" || impact === "source" || WIDENS.includes(id);

/** The overlay gives the old name to the parameter that the capture has in another place. */
function hasOnlyMoved({ id, service, path }: Change, { parameters }: Surface): boolean {
  const [operation, name] = path.split(".");
  return id === "parameter-renamed" && `${parameters?.[`${service}.${operation}`]} `.includes(`=${name} `);
}

/** What the set under `root` breaks for those who hold on to its line with a range such as `1.2.x`. */
export async function breaksWithinLine(root: string): Promise<Breaks | undefined> {
  const { current, versioned = [] } = readLedger(root) ?? {};
  const released = current && versioned.find(({ version }) => lineOf(version) === lineOf(current.apiVersion));
  if (!released || released.digest === current.digest) return undefined;
  const set = await describeSet(await openSnapshot(current.apiVersion, root), { root });
  const { before, changes } = await changesSince(released, { set, surface: current }, root);
  const found = changes.filter(breaks);
  if (found.length === 0) return undefined;
  const isCorrected = before?.origin === "reconstructed" && set.origin === "captured";
  // What the overlay would have changed under the old WSDL too is no correction.
  const ofOverlay = isCorrected ? surfaceChanges(released, surfaceOf(before.services)) : found;
  const isBreaking = (change: Change): boolean =>
    ofOverlay.some((each) => isDeepStrictEqual(each, change)) &&
    !(isCorrected && hasOnlyMoved(change, current));
  return {
    since: released.version,
    breaking: found.filter(isBreaking),
    corrections: found.filter((each) => !isBreaking(each)),
  };
}
