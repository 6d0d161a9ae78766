import { addOverlayOption, type Invocation, type OverlayFlags, overlayFrom } from "@ccsg/command-line";
import { openApiDocument } from "@ccsg/runtime/openapi";
import { describeSet, toJson } from "@ccsg/snapshots";
import { Command } from "commander";
import { sideNamed } from "../named-snapshot.js";

async function printDocument(
  { surroundings }: Invocation,
  version: string | undefined,
  flags: OverlayFlags,
): Promise<void> {
  const snapshot = (await sideNamed(version, surroundings)).snapshot;
  const set = await describeSet(snapshot, overlayFrom(flags, surroundings));
  for (const warning of [...snapshot.warnings, ...set.warnings])
    surroundings.stderr.write(`warning: ${warning}\n`);
  surroundings.stdout.write(toJson(openApiDocument(set)));
}

export function openApiCommand(invocation: Invocation): Command {
  return addOverlayOption(new Command("openapi").description("print an OpenAPI 3.1 document for a snapshot"))
    .argument("[version]", "a version or a snapshot folder (default: that of the current set)")
    .action((version: string | undefined, flags: OverlayFlags) => printDocument(invocation, version, flags));
}
