import { CcsgError, type Drift } from "@ccsg/runtime";
import { isBag, isDeclaredFault, messageOf, shapeOf } from "@ccsg/runtime/toolkit";
import type { Session } from "../session/session.js";
import type { Show } from "./show.js";

interface Read {
  readonly operation: string;
  readonly input: Readonly<Record<string, unknown>>;
  /** The service's own refusal is the answer that is expected. */
  readonly refused?: boolean;
}

const readsFor = (userName: string): Readonly<Record<string, Read>> => ({
  category: { operation: "getCategory", input: { name: "*" } },
  device: { operation: "getDevice", input: { name: "*" } },
  // Running a report would make state, so this asks for one that does not exist.
  logging: {
    operation: "getReportRecords",
    input: { reportID: "0", startingAtRecord: 0, numberOfRecords: 1 },
    refused: true,
  },
  node: { operation: "getNodeByName", input: { name: "*" } },
  system: { operation: "getSystemInfo", input: {} },
  user: { operation: "getUser", input: { userName } },
});

const SHOWN_DRIFTS = 5;

/** Makes one harmless read on each service. The client's `onDrift` fills `drifts`. */
export async function checkReads(
  show: Show,
  { cc, signal }: Session,
  userName: string,
  drifts: Drift[],
): Promise<void> {
  const reads = readsFor(userName);
  // The sign-on has tried `auth`, which has no read.
  for (const service of cc.api.services.filter(({ name }) => name !== "auth")) {
    const check = `${service.name} service`;
    const read = Object.hasOwn(reads, service.name) ? reads[service.name] : undefined;
    const operation = service.operations.find(
      ({ name, effect }) => name === read?.operation && effect === "read",
    );
    if (
      !read ||
      !operation ||
      !["sessionID", ...Object.keys(read.input)].every((name) => shapeOf(operation.request).byName.has(name))
    ) {
      await show("warn", check, "Not tried: it has no call that is known to be a read.");
      continue;
    }
    drifts.length = 0;
    try {
      const result = await cc.call(service.name, operation.name, read.input, { signal });
      await show("ok", check, `${operation.name} works`);
      if (service.name === "system") await checkClock(show, isBag(result) ? result.date : undefined);
    } catch (error) {
      if (!(error instanceof CcsgError) || error.kind === "aborted") throw error;
      if (!isDeclaredFault(error, operation))
        await show(error.kind === "unsupported" ? "warn" : "FAIL", check, messageOf(error));
      else if (read.refused) await show("ok", check, `${operation.name} is understood`);
      else await show("warn", check, `${messageOf(error)} This user may lack the permission.`);
    }
    for (const { path, message } of drifts.slice(0, SHOWN_DRIFTS))
      await show("warn", "drift", `${service.name}.${operation.name} ${path}: ${message}`);
    if (drifts.length > SHOWN_DRIFTS) await show("warn", "drift", `${drifts.length - SHOWN_DRIFTS} more`);
  }
}

function checkClock(show: Show, date: unknown): Promise<boolean> {
  if (!(date instanceof Date)) return show("warn", "clock", "The appliance does not tell its time.");
  const seconds = Math.round((date.getTime() - Date.now()) / 1000);
  const text = `the appliance is ${Math.abs(seconds)} s ${seconds < 0 ? "behind" : "ahead"}`;
  return Math.abs(seconds) <= 60
    ? show("ok", "clock", text)
    : show("warn", "clock", `${text}, which shifts report ranges. Use NTP on both sides.`);
}
