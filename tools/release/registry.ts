import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import { UsageError } from "@ccsg/generator";

/** The registry that the user chose. npm's built-in default does not count as a choice. */
export function configuredRegistry(emptyFolder: string): string {
  const setting = (args: string[], options = {}): string =>
    execFileSync("npm", ["config", "get", ...args], { encoding: "utf8", ...options }).trim();
  const scoped = setting(["@ccsg:registry"]);
  if (scoped !== "undefined") return scoped;
  const none = ["--userconfig", join(emptyFolder, "a"), "--globalconfig", join(emptyFolder, "b")];
  const general = setting(["registry"]);
  const builtIn = setting(["registry", ...none], { cwd: emptyFolder, env: { PATH: process.env.PATH } });
  if (new URL(general).host !== new URL(builtIn).host) return general;
  throw new UsageError("No registry is configured. Set @ccsg:registry in .npmrc, or give --registry.");
}

export function distTags(name: string, version: string, cwd: string): Record<string, string> {
  const args = ["view", `${name}@${version}`, "dist-tags", "--json", "--prefer-online"];
  const { status, stdout, stderr } = spawnSync("npm", args, { cwd, encoding: "utf8" });
  if (status === 0) return JSON.parse(stdout || "{}");
  throw new UsageError(`The registry did not answer about ${name}:\n${stderr}`);
}
