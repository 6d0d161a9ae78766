import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { runCommand, UsageError } from "@ccsg/command-line";
import { compareVersions } from "@ccsg/runtime/toolkit";
import { Command } from "commander";
import { fitting, type Package, run, stage, workspacePackages } from "./packages.js";
import { configuredRegistry, distTags } from "./registry.js";

const CHANGESET = resolve("node_modules/.bin/changeset");

/** changesets gives one tag to all that it publishes, so each group gets a workspace of its own. */
function publish(packages: readonly Package[], tag: string, workspace: string, registry: string): void {
  writeFileSync(
    join(workspace, "package.json"),
    JSON.stringify({ private: true, workspaces: ["packages/*"] }),
  );
  mkdirSync(join(workspace, ".changeset"));
  writeFileSync(join(workspace, ".changeset/config.json"), "{}");
  // The last setting wins, so nothing can go to a registry that the user's files name for the scope.
  const npmrc = existsSync(".npmrc") ? readFileSync(".npmrc", "utf8") : "";
  writeFileSync(join(workspace, ".npmrc"), `${npmrc}\n@ccsg:registry=${registry}\n`);
  run(CHANGESET, ["publish", "--tag", tag, "--no-git-tag"], workspace);
  if (tag === "latest") return;
  for (const { name, version } of packages) {
    const tags = distTags(name, version, workspace);
    // Tags only move forward: an older line never takes `latest`, and a second run finishes a first.
    for (const each of [tag, "latest"].filter(
      (wanted) => !(compareVersions(tags[wanted] ?? "", version) >= 0),
    )) {
      run("npm", ["dist-tag", "add", `${name}@${version}`, each], workspace);
    }
  }
}

function release(flags: { dryRun?: boolean; registry?: string }): void {
  const staging = mkdtempSync(join(tmpdir(), "ccsg-release-"));
  try {
    const registry = flags.dryRun ? undefined : (flags.registry ?? configuredRegistry(staging));
    if (registry && readdirSync(".changeset").some((name) => name.endsWith(".md")))
      run(CHANGESET, ["version"]);
    run("pnpm", ["build"]);
    const packages = fitting(workspacePackages());
    const line = `${packages
      .find(({ ccsg }) => ccsg)
      ?.ccsg?.apiVersion.split(".", 2)
      .join(".")}`;
    const set = packages.filter(({ name, ccsg }) => ccsg || name === "@ccsg/client");
    const stray = set.find(({ version }) => !version.startsWith(`${line}.`));
    if (stray)
      throw new UsageError(
        `${stray.name} would be ${stray.version}, off the API's line ${line}. Changesets for the set have to be patches.`,
      );

    const groups = new Map([
      ["latest", packages.filter((each) => !set.includes(each))],
      [`api-${line}`, set],
    ]);
    for (const [tag, members] of groups) {
      for (const each of members) {
        stage(each, join(staging, tag, "packages", each.name.replace("@ccsg/", "")));
        console.log(`${each.name}@${each.version.replace("-unreleased", "")} is ready for ${tag}`);
      }
    }
    if (!registry) return;
    Object.assign(process.env, { npm_config_registry: registry, "npm_config_@ccsg:registry": registry });
    for (const [tag, members] of groups) publish(members, tag, join(staging, tag), registry);
  } finally {
    rmSync(staging, { recursive: true });
  }
}

await runCommand(
  new Command("release")
    .description("Versions, builds, checks and publishes the packages.")
    .option("--dry-run", "build and check, but version and publish nothing")
    .option("--registry <url>", "in place of the one in .npmrc")
    .action(release),
);
