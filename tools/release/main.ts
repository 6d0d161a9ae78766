import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runCommand } from "@ccsg/command-line";
import { Command } from "commander";
import { announceBreaks, checkBreaks } from "./breaking.js";
import { misfits, requireFreshSet } from "./checks.js";
import { requireHistory } from "./history.js";
import { publishedPrefix } from "./names.js";
import { publish, rehearse } from "./publish.js";
import { configuredRegistry, Registry } from "./registry.js";
import { plannedPackages } from "./versions.js";
import { apiLine, workspacePackages } from "./workspace.js";

interface Flags {
  readonly dryRun?: boolean;
  readonly acceptBreaking?: boolean;
  readonly registry?: string;
}

async function release(flags: Flags, folder: string): Promise<void> {
  const prefix = publishedPrefix();
  const registry = flags.dryRun
    ? undefined
    : new Registry(flags.registry ?? (await configuredRegistry(prefix, folder)), prefix);
  const all = workspacePackages();
  const line = apiLine(all);
  const planned = await plannedPackages(all, line);
  await requireFreshSet();
  const breaks = await checkBreaks(all, registry, flags.acceptBreaking === true);
  await requireHistory();
  const skipped = await misfits(all);
  const fitting = planned.filter(({ name }) => !skipped.has(name));

  if (registry) {
    announceBreaks(breaks, all);
    await publish(fitting, registry, { folder, prefix, line });
  } else {
    await rehearse(fitting, { folder, prefix, line });
  }

  for (const name of skipped)
    console.error(
      `warning: ${name} does not fit this set and is not published. \`pnpm typecheck\` shows why.`,
    );
  if (skipped.size > 0) process.exitCode = 1;
}

await runCommand(
  new Command("release")
    .description("Versions, builds, checks and publishes the packages.")
    .option("--dry-run", "build and check, but version and publish nothing")
    .option(
      "--accept-breaking",
      "release what breaks programs within an API line, and say so in the changelog",
    )
    .option("--registry <url>", "in place of the one in .npmrc")
    .action((flags: Flags) => {
      const folder = mkdtempSync(join(tmpdir(), "ccsg-release-"));
      return release(flags, folder).finally(() => rmSync(folder, { recursive: true }));
    }),
);
