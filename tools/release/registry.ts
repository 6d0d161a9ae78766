// Every request goes through npm, which knows the user's tokens, proxies and certificates.

import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { UsageError } from "@ccsg/runtime/toolkit";
import { readJson } from "@ccsg/snapshots";
import { renamed, scopeOf } from "./names.js";
import { attempt, type Outcome, run, stopped } from "./run.js";
import type { Manifest } from "./workspace.js";

/** What the registry has of one package. */
export interface Listing {
  readonly versions: ReadonlyMap<string, Pick<Manifest, "ccsg">>;
  readonly tags: Readonly<Record<string, string>>;
}

/** The registry that the user chose. npm's built-in default does not count as a choice. */
export async function configuredRegistry(prefix: string, emptyFolder: string): Promise<string> {
  const setting = async (key: string): Promise<string> =>
    (await run("npm's settings cannot be read.", "npm", ["config", "get", key])).trim();
  const scope = scopeOf(prefix);
  const key = scope ? `${scope}:registry` : "registry";
  const scoped = scope ? await setting(key) : "undefined";
  if (scoped !== "undefined") return scoped;
  const general = await setting("registry");
  if (new URL(general).host !== new URL(builtInRegistry(emptyFolder)).host) return general;
  throw new UsageError(`No registry is configured. Set ${key} in .npmrc, or give --registry.`);
}

function builtInRegistry(emptyFolder: string): string {
  const noFiles = ["--userconfig", join(emptyFolder, "a"), "--globalconfig", join(emptyFolder, "b")];
  const options = { cwd: emptyFolder, env: { PATH: process.env.PATH }, encoding: "utf8" } as const;
  return execFileSync("npm", ["config", "get", "registry", ...noFiles], options).trim();
}

const CAUSE_LINES = 3;

/** An npm registry. Its methods take a package's name in the workspace, and use the published name for it. */
export class Registry {
  readonly #url: URL;
  readonly #prefix: string;

  constructor(url: string, prefix: string) {
    if (!/^https?:/.test(url) || !URL.canParse(url))
      throw new UsageError("The registry's address has to be a URL that starts with https:// or http://.");
    this.#url = new URL(url);
    this.#prefix = prefix;
  }

  async listing(name: string): Promise<Listing> {
    const published = renamed(name, this.#prefix);
    const fields = ["version", "dist-tags", "ccsg"];
    const outcome = await this.#npm(["view", `${published}@>=0.0.0`, ...fields, "--json", "--prefer-online"]);
    if (outcome.failed && !/\bcode E404\b/.test(outcome.stderr))
      throw this.#failure(`looking up ${published}`, outcome);
    // npm prints one match as an object, and several as an array.
    const found: (Manifest & { "dist-tags": Listing["tags"] })[] = outcome.failed
      ? []
      : [JSON.parse(outcome.stdout || "[]")].flat();
    return {
      versions: new Map(found.map((each) => [each.version, each])),
      tags: found[0]?.["dist-tags"] ?? {},
    };
  }

  async publish({ name, version }: Manifest, tarball: string, tag: string): Promise<void> {
    const { access = "restricted" } = readJson(".changeset/config.json") as { access?: string };
    // npm refuses to restrict a package without a scope.
    const restriction = scopeOf(this.#prefix) ? ["--access", access] : [];
    const outcome = await this.#npm(["publish", tarball, "--tag", tag, ...restriction], true);
    if (outcome.failed) throw this.#failure(`publishing ${renamed(name, this.#prefix)}@${version}`, outcome);
  }

  async tag({ name, version }: Manifest, tag: string): Promise<void> {
    const published = `${renamed(name, this.#prefix)}@${version}`;
    const outcome = await this.#npm(["dist-tag", "add", published, tag], true);
    if (outcome.failed) throw this.#failure(`tagging ${published} as ${tag}`, outcome);
  }

  #npm(args: readonly string[], terminal = false): Promise<Outcome> {
    const scope = scopeOf(this.#prefix);
    // A scope's registry wins over the general one, so both are named.
    const where = ["registry", ...(scope ? [`${scope}:registry`] : [])].map((key) => `--${key}=${this.#url}`);
    return attempt("npm", [...args, ...where, "--loglevel=error"], terminal);
  }

  #failure(step: string, { stderr }: Outcome): UsageError {
    const cause = stderr
      .split("\n")
      .map((line) => line.replace(/^npm (error|ERR!)/, "").trim())
      .filter((line) => line && !/^(syscall|errno|A complete log)/.test(line));
    return stopped(`The release stopped while ${step} at ${this.#url.host}:`, cause.slice(0, CAUSE_LINES));
  }
}
