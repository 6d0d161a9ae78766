import { isInterface, type NamedNode, type NodePower, type NodeSelection, readPower } from "@ccsg/client";
import { FAILED } from "@ccsg/command-line";
import { chooseNodes } from "../inventory/choose-nodes.js";
import { jsonPrinter } from "../output/formats.js";
import { type Cell, createTable } from "../output/table.js";
import type { Session } from "../session/session.js";

const HEADER = ["NODE", "INTERFACE", "STATUS", "AVAILABILITY", "LAST OPERATION", "NAME", "TYPE"];
/** How many nodes are read and printed at a time. Their statuses are not kept after that. */
const BATCH = 1000;

export interface StatusFlags {
  readonly interface?: readonly string[];
  readonly json?: boolean;
}

function rowsOf({ nodeName, interfaces }: NodePower): Cell[][] {
  if (interfaces.length === 0) return [[nodeName, "none"]];
  return interfaces.map(({ name, type, status: { availabilityAndStatus: state, operation, ...job } }) => {
    const outcome = job.inProgress ? "running" : job.successful ? "done" : (job.failureReason ?? "failed");
    const last = operation && `${operation}: ${outcome}`;
    return [nodeName, state?.interfaceID, state?.status, state?.availability, last, name, type];
  });
}

const asJson = ({ nodeName, interfaces }: NodePower): object => ({
  nodeName,
  interfaces: interfaces.map(({ status, name, type }) => ({ ...status, name, type })),
});

/**
 * Packs the nodes into batches of JSON text, with only the fields that are shown. This saves memory, because
 * Node lets the heap grow to several times the size of the live data.
 */
function packed(nodes: readonly NamedNode[]): string[] {
  return Array.from({ length: Math.ceil(nodes.length / BATCH) }, (_, at) =>
    JSON.stringify(nodes.slice(at * BATCH, (at + 1) * BATCH), ["name", "interfacesData", "id", "type"]),
  );
}

export async function showStatus(
  session: Session,
  selection: NodeSelection,
  flags: StatusFlags,
): Promise<void> {
  const { cc, signal, output, setStatus } = session;
  const [table, json] = [createTable(HEADER, output.width), jsonPrinter<object>()];
  for (const batch of await chooseNodes(session, selection).then(packed)) {
    const nodes = (await readPower(cc, JSON.parse(batch), { signal })).flatMap(
      ({ nodeName, interfaces, error }) => {
        if (error) {
          output.say(`${nodeName}: ${error.message}`);
          setStatus(FAILED);
          return [];
        }
        const isWanted = (each: (typeof interfaces)[number]): boolean =>
          flags.interface?.some((text) => isInterface(each, text)) ?? true;
        return { nodeName, interfaces: interfaces.filter(isWanted) };
      },
    );
    await output.write(await (flags.json ? json.batch(nodes.map(asJson)) : table(nodes.flatMap(rowsOf))));
  }
  if (flags.json) await output.write(json.end?.() ?? "");
}
