import { type ReportFilter, services } from "@ccsg/client";
import { type ConnectionFlags, settingsWithoutFlag, UsageError } from "@ccsg/command-line";
import { allowedValues, shapeOf } from "@ccsg/runtime/toolkit";
import { Command, Option } from "commander";
import { parseDate, parseLastDate } from "../dates.js";
import { say, showProgress, write } from "../output.js";
import { FORMATS, type ReportRecord } from "../report-formats.js";
import { withSession } from "../session.js";

const BATCH = 1000;

interface ReportFlags extends ConnectionFlags {
  readonly since?: Date;
  readonly until?: Date;
  readonly by?: string;
  readonly type?: ReportFilter["messageType"];
  readonly format: keyof typeof FORMATS;
}

function typeOption(): Option {
  const runReport = services.flatMap(({ operations }) => operations).find(({ name }) => name === "runReport");
  const field = runReport && shapeOf(runReport.request).byName.get("messageType");
  const types = field && allowedValues(field);
  const option = new Option("--type <type>", "only one type of message");
  return types ? option.choices(types.filter(Boolean)) : option;
}

export function reportCommand(): Command {
  return new Command("report")
    .description("stream the appliance's log")
    .option(
      "--since <date>",
      "an ISO date, UTC unless it has a zone (default: the appliance's midnight)",
      parseDate,
    )
    .option("--until <date>", "an ISO date; a day without a time counts whole (default: now)", parseLastDate)
    .option(
      "--by <pattern>",
      "only what these users did; --user means this too when CCSG_USER says who signs on",
    )
    .addOption(typeOption())
    .addOption(new Option("--format <format>").choices(Object.keys(FORMATS)).default("table"))
    .action((flags: ReportFlags, command: Command) => report(withUserAsFilter(flags, command)));
}

/** `--user` is also a connection flag. It filters only when a variable or the profile says who signs on. */
function withUserAsFilter(flags: ReportFlags, command: Command): ReportFlags {
  const { user, remoteModule, passwordCommand } = settingsWithoutFlag("user", command);
  if (!user || flags.by !== undefined || command.getOptionValueSource("user") !== "cli") return flags;
  say(`Showing only what "${flags.user}" did, signed on as ${user}.`);
  return { ...flags, user, remoteModule, passwordCommand, by: flags.user };
}

async function report(flags: ReportFlags): Promise<void> {
  const { since, until, by, type } = flags;
  if (since && until && since > until) throw new UsageError("--since must not be later than --until.");
  const filter = { startDateTime: since, endDateTime: until, userName: by, messageType: type };
  const format = FORMATS[flags.format]();
  await withSession(flags, async ({ cc, signal }) => {
    const batch: ReportRecord[] = [];
    let [written, total] = [0, 0];
    const records = cc.reportRecords(filter, {
      signal,
      onProgress(progress) {
        total = progress.total;
      },
    });
    // A reader that has stalled must not hold up Ctrl-C.
    let giveUp = (): void => {};
    signal.addEventListener("abort", () => giveUp());
    const flush = (): Promise<void> =>
      new Promise((resolve, reject) => {
        giveUp = resolve;
        write(format(batch.splice(0))).then(resolve, reject);
      });
    try {
      for await (const record of records) {
        if (batch.push(record) < BATCH) continue;
        await flush();
        written += BATCH;
        showProgress("records", written, total);
      }
    } catch (error) {
      if (batch.length > 0 && !signal.aborted) await flush();
      throw error;
    }
    await flush();
  });
}
