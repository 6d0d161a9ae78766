import { isInterface, type NamedNode, readPower } from "@ccsg/client";
import { FAILED } from "@ccsg/command-line";
import { toJson } from "../output/json.js";
import { type Cell, createTable } from "../output/table.js";
import type { Session } from "../session/session.js";

const HEADER = ["NODE", "INTERFACE", "STATUS", "AVAILABILITY", "LAST OPERATION", "NAME", "TYPE"];

export interface StatusFlags {
  readonly interface?: readonly string[];
  readonly json?: boolean;
}

export async function showStatus(
  { cc, signal, output, setStatus }: Session,
  chosen: NamedNode[],
  flags: StatusFlags,
): Promise<void> {
  const nodes = (await readPower(cc, chosen, { signal })).flatMap(({ nodeName, interfaces, error }) => {
    if (error) {
      output.say(`${nodeName}: ${error.message}`);
      setStatus(FAILED);
      return [];
    }
    const shown = interfaces.filter(
      (each) => flags.interface?.some((text) => isInterface(each, text)) ?? true,
    );
    return { nodeName, interfaces: shown.map(({ status, name, type }) => ({ ...status, name, type })) };
  });
  if (flags.json) return output.write(toJson(nodes, 2));
  const rows = nodes.flatMap(({ nodeName, interfaces }): Cell[][] => {
    if (interfaces.length === 0) return [[nodeName, "none"]];
    return interfaces.map(({ availabilityAndStatus: state, operation, name, type, ...job }) => {
      const outcome = job.inProgress ? "running" : job.successful ? "done" : (job.failureReason ?? "failed");
      const last = operation && `${operation}: ${outcome}`;
      return [nodeName, state?.interfaceID, state?.status, state?.availability, last, name, type];
    });
  });
  await output.write(createTable(HEADER, output.width)(rows));
}
