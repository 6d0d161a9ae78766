import { applianceTime, type ReportFilter, services } from "@ccsg/client";
import { settingsWithoutFlag, UsageError, withExamples } from "@ccsg/command-line";
import type { Service } from "@ccsg/runtime";
import { allowedValues, shapeOf } from "@ccsg/runtime/toolkit";
import { Command, InvalidArgumentError, Option } from "commander";
import type { Context } from "../context.js";
import { addFormatOptions, type FormatFlags, formatOf } from "../output/formats.js";
import { type Flags, reach } from "../session/appliance.js";
import { type Session, withSession } from "../session/session.js";
import { createReportPrinter, type ReportPrinter } from "./printer.js";

interface ReportFlags extends Flags, FormatFlags {
  readonly since?: string;
  readonly until?: string;
  readonly tz?: string;
  readonly by?: string;
  readonly type?: string;
  readonly follow?: boolean;
  readonly interval?: number;
}

function typesIn(set: readonly Service[]): string[] | undefined {
  const runReport = set.flatMap(({ operations }) => operations).find(({ name }) => name === "runReport");
  const field = runReport && shapeOf(runReport.request).byName.get("messageType");
  return field && allowedValues(field)?.filter(Boolean);
}

/** Returns the message type as the appliance's WSDL or the overlay spells it, or throws if there is none. */
function messageType(set: readonly Service[], text: string): string {
  const key = (type: string): string => type.toLowerCase().replace(/[\s_-]/g, "");
  const types = typesIn(set) ?? [text];
  const type = types.includes(text) ? text : types.find((each) => key(each) === key(text));
  if (type !== undefined) return type;
  throw new UsageError(`"${text}" is no type of message. Allowed choices are ${types.join(", ")}.`);
}

function parseInterval(text: string): number {
  if (Number(text) >= 0.01 && Number(text) <= 86_400) return Number(text);
  throw new InvalidArgumentError("Give a number of seconds, up to a day.");
}

export const reportCommand = (context: Context): Command =>
  addFormatOptions(
    withExamples(
      new Command("report"),
      "ccsg report --since 2h --type power",
      "ccsg report --since yesterday --until yesterday --tz local --format excel > log.csv",
      'ccsg report --since "2026-12-01 08:00" --tz Europe/Berlin --by ann',
      "ccsg report --follow --format ndjson",
    )
      .option(
        "--since <date>",
        "an ISO date or time, an age such as 2h or 7d, today or yesterday (default: the appliance's midnight)",
      )
      .option("--until <date>", "the same; a day without a time counts whole (default: now)")
      .option("--tz <zone>", "for dates that are read and shown: local, a name or an offset (default: UTC)")
      .option(
        "--by <pattern>",
        "only what these users did; --user means this too when CCSG_USER or the profile says who signs on",
      )
      .option(
        "--type <type>",
        `only one type of message: ${[...(typesIn(services) ?? []), "or what the overlay allows"].join(", ")}`,
      )
      .addOption(
        new Option("-f, --follow", "print new records until Ctrl-C, after those of --since").conflicts(
          "until",
        ),
      )
      .option(
        "--interval <seconds>",
        "the pause between two reports of --follow (default: 5)",
        parseInterval,
      ),
  ).action((flags: ReportFlags, command: Command) =>
    report(context, withUserAsFilter(context, flags, command)),
  );

/**
 * Treats a typed `--user` as `--by` when a variable or the profile says who signs on. Otherwise `--user`
 * stays the connection flag that it is in other commands.
 */
function withUserAsFilter({ output }: Context, flags: ReportFlags, command: Command): ReportFlags {
  const { user, remoteModule, passwordCommand } = settingsWithoutFlag("user", command);
  if (!user || flags.by !== undefined || command.getOptionValueSource("user") !== "cli") return flags;
  output.say(`Showing only what "${flags.user}" did, signed on as ${user}.`);
  return { ...flags, user, remoteModule, passwordCommand, by: flags.user };
}

async function printOnce(
  { cc, signal, output }: Session,
  filter: ReportFilter,
  printer: ReportPrinter,
): Promise<void> {
  let total = 0;
  const onProgress = (progress: { total: number }): void => {
    total = progress.total;
  };
  await printer.print(cc.reportRecords(filter, { signal, onProgress }), (written) =>
    output.showProgress("records", written, total),
  );
  if (total === 0 && filter.endDateTime && !filter.startDateTime)
    output.say(
      "warning: There are no records between the appliance's midnight and --until. --since starts earlier.",
    );
}

function tailLog(
  { cc, signal, output }: Session,
  filter: ReportFilter,
  printer: ReportPrinter,
  seconds?: number,
): Promise<void> {
  let state: "starting" | "tailing" | "failing" = "starting";
  async function onPause(error?: Error): Promise<void> {
    await printer.flush();
    if (error && state !== "failing")
      output.say(`warning: ${error.message}`, "Trying again until it works. Nothing is skipped.");
    if (!error && state !== "tailing")
      output.say(`Following the log${state === "failing" ? " again" : ""}. Ctrl-C ends it.`);
    state = error ? "failing" : "tailing";
  }
  return printer.print(
    cc.followRecords(filter, { signal, onPause, intervalMs: seconds && Math.round(seconds * 1000) }),
  );
}

async function report(context: Context, flags: ReportFlags): Promise<void> {
  if (flags.interval && !flags.follow) throw new UsageError("--interval goes with --follow.");
  // A tailed log has no end, so a JSON array could never be closed.
  const format = flags.follow && formatOf(flags) === "json" ? "ndjson" : formatOf(flags);
  const { clockIn, isoIn, parseRange, parseZone } = await import("./dates.js");
  const zone = parseZone(flags.tz);
  const showDate = flags.tz ? (date: Date) => (format === "excel" ? clockIn : isoIn)(zone, date) : undefined;
  const { startDateTime, endDateTime } = parseRange(flags, zone, new Date());

  const appliance = await reach(context, flags);
  const type =
    flags.type === undefined ? undefined : messageType(appliance.followed.api.services, flags.type);
  await withSession(
    context,
    flags,
    async (session) => {
      const { cc, signal } = session;
      // An age such as 5m counts from the appliance's clock, because that clock stamps the log.
      const now = (startDateTime ?? endDateTime) && (await applianceTime(cc, { signal }));
      const filter = {
        ...parseRange(flags, zone, now ?? new Date()),
        userName: flags.by,
        messageType: type as ReportFilter["messageType"],
      };
      const printer = await createReportPrinter(context.output, format, showDate, signal);
      await (flags.follow
        ? tailLog(session, filter, printer, flags.interval)
        : printOnce(session, filter, printer));
    },
    appliance,
  );
}
