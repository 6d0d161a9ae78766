import { type Invocation, type OverlayFlags, overlayFrom } from "@ccsg/command-line";
import { openApiDocument } from "@ccsg/runtime/openapi";
import { describeSet, toJson } from "@ccsg/snapshots";
import { storedSide } from "./compat/stored-side.js";

export async function printOpenApi(
  { surroundings }: Invocation,
  version: string | undefined,
  flags: OverlayFlags,
): Promise<void> {
  const { snapshot } = await storedSide(version, surroundings);
  const set = await describeSet(snapshot, overlayFrom(flags, surroundings));
  for (const warning of [...snapshot.warnings, ...set.warnings])
    surroundings.stderr.write(`warning: ${warning}\n`);
  surroundings.stdout.write(toJson(openApiDocument(set)));
}
