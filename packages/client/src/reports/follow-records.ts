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
/** How far an appliance's clock may be behind ours, if the appliance does not tell its time. */
const UNKNOWN_SKEW_MS = 86_400_000;

/**
 * The filter of a client's `followRecords()`: that of a report, without an end. Without `startDateTime`, only
 * records that are logged after the start of the loop are yielded.
 */
export type FollowFilter = Omit<ReportFilter, "endDateTime">;

/** The options of a client's `followRecords()`, which tails the log. */
export interface FollowOptions extends Pick<ReportOptions, "signal" | "pageSize"> {
  /**
   * The pause between two reports. While reports keep failing, the pause doubles, up to 30 s.
   * @defaultValue 5000
   */
  readonly intervalMs?: number | undefined;
  /**
   * How far each report reaches back before the last one, by the appliance's clock. This catches records that
   * are written some time after their time stamp.
   * @defaultValue 300000
   */
  readonly lookBackMs?: number | undefined;
  /**
   * Called and awaited after each report, before the pause. After a failure that may pass it gets the error,
   * and the report is tried again. Throw from it to end the loop.
   */
  readonly onPause?: ((error?: CcsgError) => void | Promise<void>) | undefined;
}

interface LogReader extends NamedCalls {
  reportRecords(filter: ReportFilter, options: ReportOptions): AsyncIterable<ReportRecord>;
}

/**
 * Whether a failure may be temporary. Once a report has worked, even a fault or a failed TLS handshake is
 * taken for a restart of the appliance.
 */
function mayPass(error: unknown, hasWorked: boolean): error is CcsgError {
  if (!(error instanceof CcsgError) || error.tlsProblem === "server-certificate") return false;
  return ["network", "timeout", "session", ...(hasWorked ? ["fault", "protocol", "tls"] : [])].includes(
    error.kind,
  );
}

/**
 * Tails the log by running reports that overlap. Their start times come from the appliance's clock and time
 * stamps. Our own clock is used only to place the first report, if the appliance does not tell its time.
 */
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
  /** The time that the completed reports have reached, by the appliance's clock and its time stamps. */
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
    // This starts at the appliance's time, or else a quiet log's last records would be in every report.
    let reached = now ?? newest;
    seen.startReport();
    for await (const record of cc.reportRecords({ ...filter, startDateTime }, { signal, pageSize })) {
      const time = record.entryDateTime?.getTime() ?? newest;
      reached = Math.max(reached, time);
      if (seen.isNew(record) && (pastUntil === undefined || time > pastUntil)) yield record;
    }
    // Progress is recorded only after a whole report, as the order of its records is not documented.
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
