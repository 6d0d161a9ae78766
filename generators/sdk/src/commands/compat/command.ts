import {
  addConnectionOptions,
  anyCase,
  FAILED,
  type Invocation,
  overlayFrom,
  withExamples,
} from "@ccsg/command-line";
import { UsageError } from "@ccsg/runtime/toolkit";
import { describeSet } from "@ccsg/snapshots";
import { type FormatOptions, formatChanges } from "@ccsg/wsdl-model";
import { Command, Option } from "commander";
import { sidesOf, wireChanges } from "../../sides.js";
import { sideNamed } from "../named-snapshot.js";
import { type LiveFlags, liveSide } from "./live.js";
import { SURVEY_RULES, surveyChanges, untried } from "./survey-changes.js";
import { narrow, usesOf } from "./usage.js";

interface Flags extends LiveFlags {
  readonly format: FormatOptions["format"];
  readonly failOn: "breaking" | "warning";
  readonly uses?: string[];
}

const NO_REBUILD =
  "A read that now fails counts as breaking, but only a change to the appliance can mend it.";

const SIDES = "Give two versions, snapshot folders or recordings, or --host.";

async function compare(
  invocation: Invocation,
  old: string | undefined,
  next: string | undefined,
  flags: Flags,
  namesAppliance: boolean,
): Promise<void> {
  const { surroundings, setStatus } = invocation;
  if (!next && !flags.host) throw new UsageError(SIDES);
  const first = await sideNamed(old, surroundings);
  // CCSG_HOST must not turn a forgotten version into a call to an appliance.
  if (old && !next && !first.survey && !namesAppliance) throw new UsageError(SIDES);
  const second = next
    ? await sideNamed(next, surroundings)
    : await liveSide(invocation, flags, first.snapshot);
  if (!second) return;
  const warnings = [...first.snapshot.warnings, ...second.snapshot.warnings];
  if (next && first.survey && !second.survey)
    warnings.push(`${next} is no recording, so only the WSDL is compared.`);
  warnings.push(...untried(first.survey, second.survey));
  for (const warning of warnings) surroundings.stderr.write(`warning: ${warning}\n`);

  const overlays = overlayFrom({}, surroundings);
  const [before, after] = [
    await describeSet(first.snapshot, overlays),
    await describeSet(second.snapshot, overlays),
  ];
  const all = [...surveyChanges(first.survey, second.survey), ...wireChanges(before, after)];
  const uses =
    flags.uses && (await usesOf(flags.uses, [...before.services, ...after.services], surroundings));
  const {
    changes,
    remarks = [],
    more,
  }: ReturnType<typeof narrow> = uses ? narrow(all, uses) : { changes: all };
  const isBeyondRebuild = changes.some(({ id, level }) => id in SURVEY_RULES && level === "breaking");
  surroundings.stdout.write(
    formatChanges(changes, {
      format: flags.format,
      ...sidesOf(before, after),
      remarks: isBeyondRebuild ? [...remarks, NO_REBUILD] : remarks,
      more,
    }),
  );
  if (changes.some(({ level }) => level === "breaking" || level === flags.failOn)) setStatus(FAILED);
}

export function compatCommand(invocation: Invocation): Command {
  return addConnectionOptions(
    withExamples(
      new Command("compat"),
      "ccsg-gen compat 1.1.0 1.2.0",
      "ccsg-gen compat before-upgrade after-upgrade --uses app/tsconfig.json",
      "ccsg-gen compat --profile lab --format markdown",
    ).description("compare two API versions or recordings, or one with an appliance"),
    invocation.surroundings,
  )
    .argument("[old]", "a version, a snapshot folder or a recording (default: the current set)")
    .argument("[new]", "the same (default: the appliance)")
    .addOption(anyCase(new Option("--format <format>"), ["text", "json", "markdown"]).default("text"))
    .addOption(
      anyCase(new Option("--fail-on <level>", "the level that gives exit status 1"), [
        "breaking",
        "warning",
      ]).default("breaking"),
    )
    .option(
      "--uses <tsconfig-or-operation>",
      "count only what reaches this project, or an operation such as node.getNodeByName (repeatable)",
      (text, given: string[] = []) => [...given, text],
    )
    .option("--api-version <version>", "the appliance's version, to compare its WSDL without signing on")
    .action((old: string | undefined, next: string | undefined, flags: Flags, command: Command) =>
      compare(invocation, old, next, flags, command.getOptionValueSource("host") !== "env"),
    );
}
