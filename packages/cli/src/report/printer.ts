import type { Client } from "@ccsg/client";
import { createPrinter, type Format, fieldColumns, type Layout } from "../output/formats.js";
import type { Output } from "../output/output.js";
import type { Cell } from "../output/table.js";

const BATCH = 1000;

type ReportRecord = ReturnType<Client["reportRecords"]> extends AsyncIterable<infer Item> ? Item : never;
type Shown = Omit<ReportRecord, "entryDateTime"> & { readonly entryDateTime: Cell };

const LAYOUT: Layout<Shown> = {
  table: {
    TIME: ({ entryDateTime }) => entryDateTime,
    USER: ({ userName }) => userName,
    TYPE: ({ messageType }) => messageType,
    NODE: ({ nodeName }) => nodeName,
    MESSAGE: ({ message }) => message,
  },
  csv: fieldColumns([
    "recordNumber",
    "entryDateTime",
    "userName",
    "userIPAddress",
    "messageType",
    "message",
    "deviceName",
    "nodeName",
    "portName",
    "interfaceName",
    "interfaceType",
    "accessMode",
    "reasonForAccess",
  ]),
};

export interface ReportPrinter {
  /** Prints the records in batches. Those that came before a failure are printed too. */
  print(records: AsyncIterable<ReportRecord>, onBatch?: (written: number) => void): Promise<void>;
  /** Prints what has come so far. */
  flush(): Promise<void>;
}

export async function createReportPrinter(
  output: Output,
  format: Format,
  showDate: ((date: Date) => Cell) | undefined,
  signal: AbortSignal,
): Promise<ReportPrinter> {
  const printer = await createPrinter(output, format, LAYOUT);
  const batch: Shown[] = [];
  // A reader that has stalled must not hold up Ctrl-C.
  let giveUp = (): void => {};
  signal.addEventListener("abort", () => giveUp());
  const send = (text: string): Promise<void> =>
    new Promise((resolve, reject) => {
      giveUp = resolve;
      output.write(text).then(resolve, reject);
      if (signal.aborted) resolve();
    });
  async function flush(): Promise<void> {
    // A table's heading takes its widths from the first rows, so it is not printed before they come.
    if (batch.length > 0 || format !== "table") await send(await printer.batch(batch.splice(0)));
  }
  const shown = (record: ReportRecord): Shown =>
    showDate && record.entryDateTime ? { ...record, entryDateTime: showDate(record.entryDateTime) } : record;

  return {
    flush,
    async print(records, onBatch) {
      let written = 0;
      try {
        for await (const record of records) {
          if (batch.push(shown(record)) < BATCH) continue;
          await flush();
          written += BATCH;
          onBatch?.(written);
        }
      } catch (error) {
        if (batch.length > 0) await flush();
        throw error;
      }
      await send((await printer.batch(batch)) + (printer.end?.() ?? ""));
    },
  };
}
