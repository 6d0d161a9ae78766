import { createHash } from "node:crypto";
import type { ReportRecord } from "@ccsg/logging";
import { jsonValue } from "@ccsg/runtime/json";

/**
 * How many records from before the last report are remembered. They show up again if the appliance's clock is
 * set back.
 */
const MOST_PAST = 50_000;

/**
 * Tells new records from those of earlier reports. It remembers a hash of each record in the last report, and
 * of 50,000 before it. The log has no IDs, and two records can be equal in every field, so it also counts how
 * often each hash occurs.
 */
export class SeenRecords {
  readonly #known = new Map<string, number>();
  #inReport = new Map<string, number>();

  startReport(): void {
    this.#inReport = new Map();
  }

  isNew(record: ReportRecord): boolean {
    const content = JSON.stringify({ ...record, recordNumber: null }, jsonValue);
    const key = createHash("sha256").update(content).digest("base64");
    const count = (this.#inReport.get(key) ?? 0) + 1;
    this.#inReport.set(key, count);
    if (count <= (this.#known.get(key) ?? 0)) return false;
    this.#known.set(key, count);
    return true;
  }

  /** Ends a complete report. Beyond the limit, it forgets the oldest records that were not in that report. */
  endReport(): void {
    for (const key of this.#known.keys()) {
      if (this.#known.size <= this.#inReport.size + MOST_PAST) return;
      if (!this.#inReport.has(key)) this.#known.delete(key);
    }
  }
}
