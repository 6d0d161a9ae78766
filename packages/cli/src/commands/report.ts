import type { Client, ReportFilter } from "@ccsg/client";
import { type ConnectionFlags, UsageError } from "@ccsg/generator/command-line";
import { Command, Option } from "commander";
import { stringify } from "csv-stringify/sync";
import { parseDate } from "../json-input.js";
import { showProgress, toJson, write } from "../output.js";
import { withSession } from "../session.js";
import { cellText, createTable } from "../table.js";

type ReportRecord = ReturnType<Client["reportRecords"]> extends AsyncIterable<infer Item> ? Item : never;

const BATCH = 1000;
const COLUMNS = [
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
] as const;

/** Each format makes a function from a batch of records to text. */
const FORMATS = {
  table() {
    const table = createTable(["TIME", "USER", "TYPE", "NODE", "MESSAGE"]);
    return (records: ReportRecord[]) =>
      table(
        records.map((each) => [
          each.entryDateTime,
          each.userName,
          each.messageType,
          each.nodeName,
          each.message,
        ]),
      );
  },
  csv() {
    let heading = stringify([[...COLUMNS]]);
    // Spreadsheets skip leading white space before they look for a formula.
    const asText = (cell: string): string => (/^\s*[=+\-@＝＋－＠]/.test(cell) ? `'${cell}` : cell);
    return (records: ReportRecord[]) => {
      const text =
        heading + stringify(records.map((each) => COLUMNS.map((column) => asText(cellText(each[column])))));
      heading = "";
      return text;
    };
  },
  ndjson: () => (records: ReportRecord[]) => records.map((each) => toJson(each)).join(""),
};

interface ReportFlags extends ConnectionFlags {
  readonly since?: Date;
  readonly until?: Date;
  readonly by?: string;
  readonly type?: ReportFilter["messageType"];
  readonly format: keyof typeof FORMATS;
}

export function reportCommand(): Command {
  return new Command("report")
    .description("stream the appliance's log")
    .option(
      "--since <date>",
      "an ISO date, UTC unless it has a zone (default: the appliance's midnight)",
      parseDate,
    )
    .option("--until <date>", "an ISO date (default: now)", parseDate)
    .option("--by <pattern>", "only what these users did (--user is who signs on)")
    .option("--type <type>", "only one message type, such as Power or Authentication")
    .addOption(new Option("--format <format>").choices(Object.keys(FORMATS)).default("table"))
    .action(report);
}

async function report(flags: ReportFlags): Promise<void> {
  const { since, until, by, type } = flags;
  if (since && until && since > until) throw new UsageError("--since must not be later than --until.");
  const filter = { startDateTime: since, endDateTime: until, userName: by, messageType: type };
  const format = FORMATS[flags.format]();
  await withSession(flags, async ({ cc, signal }) => {
    const batch: ReportRecord[] = [];
    const records = cc.reportRecords(filter, {
      signal,
      onProgress: ({ done, total }) => showProgress("records", done, total),
    });
    // A reader that has stalled must not hold up Ctrl-C.
    let giveUp = (): void => {};
    signal.addEventListener("abort", () => giveUp());
    const flush = (): Promise<void> =>
      new Promise((resolve, reject) => {
        giveUp = resolve;
        write(format(batch.splice(0))).then(resolve, reject);
      });
    for await (const record of records) if (batch.push(record) === BATCH) await flush();
    await flush();
  });
}
