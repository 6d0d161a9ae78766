import type { ReportData } from "@ccsg/logging";
import { CcsgError } from "@ccsg/runtime";
import { namesOf } from "../api/target.js";
import type { Caller } from "../session/caller.js";
import type { AnyCallOptions } from "../session/sender.js";
import type { Lease } from "../session/session.js";
import { isKind } from "../waiting.js";

/**
 * Runs, reads and deletes reports. A report belongs to the session that ran it, so that session is leased
 * until the report is deleted. If a report may have been left behind, its session is marked `mayLeak`, and is
 * signed off as soon as nothing uses it.
 */
export class OpenReports {
  readonly #caller: Caller;

  constructor(caller: Caller) {
    this.#caller = caller;
  }

  /** Runs a report. One that has an ID comes with a lease on its session, which `delete` releases. */
  async run(input: unknown, options: AnyCallOptions): Promise<{ data: ReportData | null; lease?: Lease }> {
    const { catalog } = this.#caller;
    await catalog.ensuring("logging", "runReport", async () => catalog.require("reports"));
    const runReport = catalog.target("logging", "runReport");
    const forCall = await this.#caller.lease("use", runReport, options.signal);
    const { session } = forCall;
    try {
      const data = await this.#caller.callOn<ReportData | null>(session, runReport, input, options);
      return { data, lease: data?.reportID ? session.lease("use") : undefined };
    } catch (error) {
      if (error instanceof CcsgError && error.outcomeUnknown) session.mayLeak = true;
      throw error;
    } finally {
      forCall.release();
    }
  }

  async read<Result>({ session }: Lease, input: unknown, options: AnyCallOptions): Promise<Result> {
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

  async delete(lease: Lease, input: unknown, options: AnyCallOptions = {}): Promise<unknown> {
    let deleted: unknown = false;
    try {
      deleted = await this.#caller.callOn(
        lease.session,
        this.#caller.catalog.target("logging", "deleteReport"),
        input,
        options,
      );
      return deleted;
    } finally {
      if (deleted === false) lease.session.mayLeak = true;
      lease.release();
    }
  }
}
