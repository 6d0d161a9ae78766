import { createHash } from "node:crypto";
import type { ReportRecord } from "@ccsg/logging";
import { jsonValue } from "@ccsg/runtime/json";

/** Records that have left the reports come back when the appliance's clock is set back. */
const MOST_PAST = 50_000;

/**
 * Tells new records from those of earlier reports. The log has no IDs, and two records can be equal
 * in every field, so they are counted by their content.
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

  /** After a whole report, forgets the oldest of the records that it did not hold. */
  endReport(): void {
    for (const key of this.#known.keys()) {
      if (this.#known.size <= this.#inReport.size + MOST_PAST) return;
      if (!this.#inReport.has(key)) this.#known.delete(key);
    }
  }
}
