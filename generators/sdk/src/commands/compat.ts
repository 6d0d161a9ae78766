import { addConnectionOptions, anyCase, type Invocation, withExamples } from "@ccsg/command-line";
import { Command, Option } from "commander";
import { type CompatOptions, runCompat } from "../compat/run.js";

type Flags = Omit<CompatOptions, "old" | "next" | "isHostNamed">;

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
      runCompat(invocation, {
        ...flags,
        old,
        next,
        isHostNamed: command.getOptionValueSource("host") !== "env",
      }),
    );
}
