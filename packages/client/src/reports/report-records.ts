import type { ReportRecord, RunReportRequest } from "@ccsg/logging";
import { CcsgError } from "@ccsg/runtime";
import { restate } from "@ccsg/runtime/toolkit";
import type { StopOptions } from "../api/named-calls.js";
import { requireWhole } from "../options.js";
import { anyOf, ignore, throwIfAborted } from "../waiting.js";
import type { OpenReports } from "./open-reports.js";

const MAX_PAGE_SIZE = 10_000;

/** The filters of `runReport`. An empty filter gives every record of the appliance's current day. */
export type ReportFilter = Omit<RunReportRequest, "sessionID" | "numberOfRecordsToGet">;

/** How much of a report has arrived. */
export interface ReportProgress {
  /** The number of records that have arrived so far. */
  readonly done: number;
  /** The number of records in the report. It equals `done` if the appliance gives no total. */
  readonly total: number;
}

/**
 * The options of a client's `reportRecords()`. `stopSignal` applies only to the call that starts the report.
 */
export interface ReportOptions extends StopOptions {
  /** When it aborts, the loop throws kind `aborted` and the report is deleted. */
  readonly signal?: AbortSignal | undefined;
  /** How many records one call fetches, at most 10,000. @defaultValue 2500 */
  readonly pageSize?: number | undefined;
  /** Called for each page, before its records are yielded. */
  readonly onProgress?: ((progress: ReportProgress) => void) | undefined;
}

const broken = (what: string): CcsgError =>
  new CcsgError("protocol", `The report is incomplete: ${what}. Run it again.`, {
    service: "logging",
    operation: "getReportRecords",
  });

const misplaced = (records: readonly ReportRecord[], done: number): CcsgError | undefined => {
  const first = records[0]?.recordNumber ?? done + 1;
  return first === done + 1 ? undefined : broken(`record ${first} came in place of ${done + 1}`);
};

/**
 * Yields a report's records. If a record cannot be read, it yields those before it, and then throws an error
 * with that record's number.
 */
export async function* reportRecords(
  reports: OpenReports,
  filter: ReportFilter,
  options: ReportOptions,
): AsyncGenerator<ReportRecord, void, undefined> {
  let done = 0;
  try {
    for await (const page of pagesOf(reports, filter, options)) {
      for (const record of page) {
        throwIfAborted(options.signal);
        yield record;
      }
      done += page.length;
    }
  } catch (error) {
    if (!(error instanceof CcsgError) || !error.itemsBefore) throw error;
    const records = error.itemsBefore() as ReportRecord[];
    const wrongPage = misplaced(records, done);
    if (wrongPage) throw wrongPage;
    for (const record of records) {
      throwIfAborted(options.signal);
      yield record;
    }
    const message = `The report cannot be read from record ${done + records.length + 1} on. For the rest, ask for times that leave it out.`;
    throw restate(error, `${message} ${error.message}`, { itemsBefore: undefined });
  }
}

/** Fetches the next page while the caller works through the present one. */
async function* pagesOf(
  reports: OpenReports,
  filter: ReportFilter,
  { signal, stopSignal, pageSize = 2500, onProgress }: ReportOptions,
): AsyncGenerator<ReportRecord[], void, undefined> {
  requireWhole("pageSize", pageSize, 1, MAX_PAGE_SIZE);
  const { data, lease } = await reports.run(
    { ...filter, numberOfRecordsToGet: pageSize },
    { signal, stopSignal },
  );
  if (!data) throw broken("the appliance returned no report");
  const { reportID, totalNumberOfRecords: total } = data;
  const stop = new AbortController();
  const options = { signal: anyOf(signal, stop.signal) };

  async function fetchPage(startingAtRecord: number): Promise<ReportRecord[]> {
    if (!lease) throw broken("it has no ID to fetch more records with");
    const numberOfRecords = Math.min(pageSize, (total ?? Number.POSITIVE_INFINITY) - startingAtRecord);
    const input = { reportID, startingAtRecord, numberOfRecords };
    const records = await reports.read<ReportRecord[]>(lease, input, options);
    if (records.length === 0 && total !== null)
      throw broken(`it ended after ${startingAtRecord} of ${total} records`);
    const wrongPage = misplaced(records, startingAtRecord);
    if (wrongPage) throw wrongPage;
    return records;
  }

  try {
    // Taken out of `data`, which would otherwise keep the first page in memory to the end.
    let page = data.records.splice(0);
    for (let done = page.length; ; done += page.length) {
      const more = total === null ? page.length >= pageSize : done < total;
      const next = more ? fetchPage(done) : undefined;
      next?.catch(ignore);
      onProgress?.({ done, total: total ?? done });
      yield page;
      if (!next) return;
      // Emptied, so that it can be collected while the next page arrives.
      page.length = 0;
      page = await next;
    }
  } finally {
    stop.abort();
    // A failed delete loses no records, and the report is removed when its session is signed off.
    if (lease) await reports.delete(lease, { reportID }).catch(ignore);
  }
}
