import { UsageError } from "@ccsg/runtime/toolkit";
import { readJson } from "@ccsg/snapshots";
import { OWN_PREFIX } from "./workspace.js";

const PREFIX = /^(@[a-z0-9][a-z0-9._-]*\/([a-z0-9][a-z0-9._-]*)?|[a-z0-9][a-z0-9._-]*)$/;

/** The prefix that replaces `@ccsg/` in everything that is published. */
export function publishedPrefix(): string {
  const { ccsg } = readJson("package.json") as { ccsg?: { publishAs?: unknown } };
  const prefix = ccsg?.publishAs ?? OWN_PREFIX;
  if (typeof prefix === "string" && PREFIX.test(prefix)) return prefix;
  throw new UsageError(
    `ccsg.publishAs in package.json is ${JSON.stringify(prefix)}. Give the start of a package name in lower case, such as "@acme/ccsg-" or "@acme/".`,
  );
}

export const scopeOf = (prefix: string): string | undefined => /^@[^/]+/.exec(prefix)?.[0];

/** Renames the packages in a name, a manifest, code or prose. */
export const renamed = (text: string, prefix: string): string => text.replaceAll(OWN_PREFIX, prefix);
