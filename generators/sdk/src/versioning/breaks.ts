import { describeSet, openSnapshot } from "@ccsg/snapshots";
import type { Change } from "@ccsg/wsdl-model";
import { changesSince } from "./describe-changes.js";
import { lineOf, readLedger } from "./ledger.js";

export interface Breaks {
  /** The version that consumers of the line have now. */
  readonly since: string;
  readonly changes: readonly Change[];
  /** A capture takes the place of a reconstruction, so these mend a guess. */
  readonly areCorrections: boolean;
}

/** These warnings widen the type of a result, which stops a strict program from compiling. */
const WIDENS = ["reply-nillable-added", "reply-occurrence-widened"];

const breaks = ({ id, level, impact }: Change): boolean =>
  level === "breaking" || impact === "source" || WIDENS.includes(id);

/** What the set under `root` breaks for those who hold on to its line with a range such as `1.2.x`. */
export async function breaksWithinLine(root: string): Promise<Breaks | undefined> {
  const { current, versioned = [] } = readLedger(root) ?? {};
  const released = current && versioned.find(({ version }) => lineOf(version) === lineOf(current.apiVersion));
  if (!released || released.digest === current.digest) return undefined;
  const set = await describeSet(await openSnapshot(current.apiVersion, root), { root });
  const { before, changes } = await changesSince(released, { set, surface: current }, root);
  const breaking = changes.filter(breaks);
  const areCorrections = before?.origin === "reconstructed" && set.origin === "captured";
  return breaking.length > 0 ? { since: released.version, changes: breaking, areCorrections } : undefined;
}
