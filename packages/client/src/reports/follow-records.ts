import type { ReportRecord } from "@ccsg/logging";
import { CcsgError } from "@ccsg/runtime";
import type { NamedCalls } from "../api/named-calls.js";
import { requireWhole } from "../options.js";
import type { Sessions } from "../session/sessions.js";
import { sleep } from "../waiting.js";
import { applianceTime } from "./appliance-time.js";
import type { ReportFilter, ReportOptions } from "./report-records.js";
import { SeenRecords } from "./seen-records.js";

const LONGEST_RETRY_MS = 30_000;
/** How far behind ours the clock is allowed to be, of an appliance that does not tell its time. */
const UNKNOWN_SKEW_MS = 86_400_000;

/** Without `startDateTime`, only what is logged from now on. */
export type FollowFilter = Omit<ReportFilter, "endDateTime">;

export interface FollowOptions extends Pick<ReportOptions, "signal" | "pageSize"> {
  /** The pause between two reports. @defaultValue 5000 */
  readonly intervalMs?: number | undefined;
  /** How long before the last report a late record may be stamped. @defaultValue 300000 */
  readonly lookBackMs?: number | undefined;
  /** Awaited after each report. After a failed one it gets the error, and the report is tried again. */
  readonly onPause?: ((error?: CcsgError) => void | Promise<void>) | undefined;
}

interface LogReader extends NamedCalls {
  reportRecords(filter: ReportFilter, options: ReportOptions): AsyncIterable<ReportRecord>;
}

/** Once a report has worked, even a fault or a broken handshake is taken for a restart. */
function mayPass(error: unknown, hasWorked: boolean): error is CcsgError {
  if (!(error instanceof CcsgError) || error.tlsProblem === "server-certificate") return false;
  return ["network", "timeout", "session", ...(hasWorked ? ["fault", "protocol", "tls"] : [])].includes(
    error.kind,
  );
}

/** Runs reports that overlap, placed by the appliance's time stamps and never by our clock. */
export async function* followRecords(
  cc: LogReader,
  sessions: Sessions,
  filter: FollowFilter,
  { signal, pageSize, intervalMs = 5000, lookBackMs = 300_000, onPause }: FollowOptions,
): AsyncGenerator<ReportRecord, void, undefined> {
  requireWhole("intervalMs", intervalMs, 1);
  requireWhole("lookBackMs", lookBackMs, 0);
  const since = filter.startDateTime?.getTime();
  const seen = new SeenRecords();
  /** How far the whole reports so far have come, by the appliance's clock and its time stamps. */
  let newest = since;
  let hasWorked = false;

  async function* report(): AsyncGenerator<ReportRecord, void, undefined> {
    const now = (await applianceTime(cc, { signal }))?.getTime();
    newest ??= now ?? Date.now() - UNKNOWN_SKEW_MS;
    // A clock that was set back stamps new records with older times.
    newest = Math.min(newest, now ?? newest);
    const startDateTime = new Date(Math.max(newest - lookBackMs, since ?? Number.NEGATIVE_INFINITY));
    const pastUntil =
      hasWorked || since !== undefined ? undefined : now === undefined ? Number.POSITIVE_INFINITY : newest;
    // Without the clock, a quiet log's last records would be in every report.
    let reached = now ?? newest;
    seen.startReport();
    for await (const record of cc.reportRecords({ ...filter, startDateTime }, { signal, pageSize })) {
      const time = record.entryDateTime?.getTime() ?? newest;
      reached = Math.max(reached, time);
      if (seen.isNew(record) && (pastUntil === undefined || time > pastUntil)) yield record;
    }
    // Only now, as a report's order is not documented.
    seen.endReport();
    [newest, hasWorked] = [reached, true];
  }

  for (let failures = 0; ; ) {
    let failure: CcsgError | undefined;
    try {
      yield* report();
    } catch (error) {
      if (sessions.refused || !mayPass(error, hasWorked)) throw error;
      failure = error;
    }
    await onPause?.(failure);
    failures = failure ? failures + 1 : 0;
    const backOff = Math.min(intervalMs * 2 ** (failures - 1), LONGEST_RETRY_MS);
    await sleep(Math.max(intervalMs, backOff), signal);
  }
}
