import type { ReportData } from "@ccsg/logging";
import { CcsgError } from "@ccsg/runtime";
import { namesOf } from "../api/target.js";
import type { Caller } from "../session/caller.js";
import type { AnyCallOptions } from "../session/sender.js";
import type { Session } from "../session/session.js";
import { isKind } from "../waiting.js";

/** A report belongs to the session that ran it, so that session is held until the report is deleted. */
export class OpenReports {
  readonly #caller: Caller;

  constructor(caller: Caller) {
    this.#caller = caller;
  }

  async run(input: unknown, options: AnyCallOptions): Promise<{ data: ReportData | null; session: Session }> {
    this.#caller.catalog.require("reports");
    const runReport = this.#caller.catalog.target("logging", "runReport");
    const session = await this.#caller.hold(runReport, options.signal);
    try {
      const data = await this.#caller.callOn<ReportData | null>(session, runReport, input, options);
      if (data?.reportID) session.holds++;
      return { data, session };
    } catch (error) {
      if (error instanceof CcsgError && error.outcomeUnknown) session.mayLeak = true;
      throw error;
    } finally {
      this.#caller.sessions.release(session);
    }
  }

  async read<Result>(session: Session, input: unknown, options: AnyCallOptions): Promise<Result> {
    const getReportRecords = this.#caller.catalog.target("logging", "getReportRecords");
    try {
      return await this.#caller.callOn<Result>(session, getReportRecords, input, options);
    } catch (error) {
      if (!isKind(error, "session")) throw error;
      throw new CcsgError("session", "The report was lost when its session ended. Run it again.", {
        ...namesOf(getReportRecords),
        cause: error,
      });
    }
  }

  async delete(session: Session, input: unknown, options: AnyCallOptions = {}): Promise<unknown> {
    let deleted: unknown = false;
    try {
      deleted = await this.#caller.callOn(
        session,
        this.#caller.catalog.target("logging", "deleteReport"),
        input,
        options,
      );
      return deleted;
    } finally {
      if (deleted === false) session.mayLeak = true;
      this.#caller.sessions.release(session);
    }
  }
}
