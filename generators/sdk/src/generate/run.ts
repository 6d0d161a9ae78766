// One run of `ccsg-gen`: it reads the source, generates the set, and says what changed.

import { FAILED, type Invocation } from "@ccsg/command-line";
import { compareVersions } from "@ccsg/runtime/toolkit";
import { describeSet, knownVersions, openSnapshot, type Snapshot } from "@ccsg/snapshots";
import { isCheckout } from "../output/layout.js";
import { generate } from "./generate.js";
import { protectCheckout } from "./replacement.js";
import { readSource, type Source, type SourceOptions } from "./source.js";
import { checkReport, comparison, namingAdvice, summary } from "./summary.js";

export interface RunOptions extends SourceOptions {
  readonly force?: boolean;
  /** Whether `overlay` comes from a profile. It then applies only to a capture from that appliance. */
  readonly profileOverlay: boolean;
}

/** The stored snapshot that a newly read CC-SG WSDL succeeds or replaces. */
async function predecessorOf(
  { kind, snapshot }: Source,
  { root, surroundings }: RunOptions,
): Promise<Snapshot | undefined> {
  if (kind === "store" || kind === "foreign") return undefined;
  const version = knownVersions(root, surroundings).findLast(
    (each) => compareVersions(each, snapshot.apiVersion) <= 0,
  );
  return version === undefined ? undefined : openSnapshot(version, root, surroundings);
}

export async function runGenerate({ setStatus }: Invocation, options: RunOptions): Promise<void> {
  const { root, check, force, surroundings: environment } = options;
  const print = (text: string): void => void environment.stdout.write(`${text}\n`);
  const say = (text: string): void => void environment.stderr.write(`${text}\n`);
  const source = await readSource(options, say);
  const overlay = options.profileOverlay && source.kind !== "appliance" ? undefined : options.overlay;
  const predecessor = await predecessorOf(source, options);
  if (isCheckout(root)) protectCheckout(source, force || check ? undefined : predecessor, options.typedHost);
  const before = predecessor && (await describeSet(predecessor, { root, environment }));
  const result = await generate({
    snapshot: source.snapshot,
    root,
    check,
    force,
    overlayFile: overlay,
    environment,
  });
  for (const warning of [...result.warnings, ...source.doubts]) say(`warning: ${warning}`);

  if (check) {
    print(checkReport(result, source));
    if (result.changed.length > 0) setStatus(FAILED);
    return;
  }
  if (before) print(comparison(before, result.set));
  if (result.set.unnamed.length > 0) print(namingAdvice(result.set, root));
  print(summary(result, source, root, environment));
}
