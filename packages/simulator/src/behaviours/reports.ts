import { randomUUID } from "node:crypto";
import type { LogRecord, Session } from "../session.js";
import { type Behaviours, Refusal } from "../state.js";
import { matcher } from "../wildcard.js";

const MAX_PAGE = 10_000;

type Maybe<Fields> = { [Key in keyof Fields]?: Fields[Key] | null };
type Filter = Maybe<
  Record<"userName" | "userIPAddress" | "messageType" | "message", string> & {
    startDateTime: Date;
    endDateTime: Date;
    numberOfRecordsToGet: number;
  }
>;
type Page = { reportID: string } & Maybe<{ startingAtRecord: number; numberOfRecords: number }>;

const page = (records: readonly LogRecord[], from: number, size: number | null | undefined) =>
  records
    .slice(from, from + (size ?? MAX_PAGE))
    .map((record, at) => ({ ...record, recordNumber: from + at + 1 }));

function reportOf({ reports }: Session, reportID: string): LogRecord[] {
  const records = reports.get(reportID);
  if (!records) throw new Refusal("SIM_NOT_FOUND", "This session has no such report.");
  return records;
}

export const reportBehaviours: Behaviours = {
  runReport(filter: Filter, { state, session }) {
    const from = filter.startDateTime?.getTime() ?? new Date(state.now()).setUTCHours(0, 0, 0, 0);
    const until = Math.min(filter.endDateTime?.getTime() ?? state.now(), state.now());
    const user = matcher(filter.userName || null);
    const address = matcher(filter.userIPAddress || null);
    const text = matcher(filter.message ? `*${filter.message}*` : null);
    const records = state.log.filter((record) => {
      const at = record.entryDateTime.getTime();
      const ofType = !filter.messageType || record.messageType === filter.messageType;
      return (
        at >= from &&
        at <= until &&
        ofType &&
        user(record.userName) &&
        address(record.userIPAddress) &&
        text(record.message)
      );
    });
    const reportID = randomUUID();
    session.reports.set(reportID, records);
    return {
      reportID,
      totalNumberOfRecords: records.length,
      records: page(records, 0, filter.numberOfRecordsToGet),
    };
  },
  getReportRecords: (input: Page, { session }) =>
    page(reportOf(session, input.reportID), input.startingAtRecord ?? 0, input.numberOfRecords),
  deleteReport: ({ reportID }: Page, { session }) =>
    reportOf(session, reportID) && session.reports.delete(reportID),
};
