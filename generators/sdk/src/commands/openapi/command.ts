import { addOverlayOption, type OverlayFlags, overlayFrom } from "@ccsg/command-line";
import { openApiDocument } from "@ccsg/runtime/openapi";
import { describeSet, openSnapshot, toJson } from "@ccsg/snapshots";
import { Command } from "commander";
import { currentVersion } from "../../output/layout.js";

async function run(version: string | undefined, flags: OverlayFlags): Promise<void> {
  const snapshot = await openSnapshot(version ?? currentVersion("."), ".");
  const set = await describeSet(snapshot, overlayFrom(flags));
  for (const warning of [...snapshot.warnings, ...set.warnings])
    process.stderr.write(`warning: ${warning}\n`);
  process.stdout.write(toJson(openApiDocument(set)));
}

export function openApiCommand(): Command {
  return addOverlayOption(new Command("openapi").description("print an OpenAPI 3.1 document for a snapshot"))
    .argument("[version]", "a version or a snapshot folder (default: that of the current set)")
    .action(run);
}
