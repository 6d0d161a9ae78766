import { lineOf } from "@ccsg/generator/release";
import { UsageError } from "@ccsg/runtime/toolkit";
import { readJson } from "@ccsg/snapshots";
import { packageFolders } from "../packages.js";

export const OWN_PREFIX = "@ccsg/";
export const CLIENT = "@ccsg/client";

export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly ccsg?: { readonly generated?: boolean; readonly apiVersion?: string; readonly carries?: string };
}

export interface Package extends Manifest {
  readonly folder: string;
}

export const dependsOn = ({ dependencies = {} }: Manifest, name: string): boolean => name in dependencies;

/** The generated packages and the client share a version and a dist-tag. */
export const isInSet = ({ name, ccsg }: Manifest): boolean => name === CLIENT || ccsg?.generated === true;

/** Each package comes after those that it depends on. */
export function workspacePackages(): Package[] {
  const all = packageFolders().map((folder) => ({
    ...(readJson(`${folder}/package.json`) as Manifest),
    folder,
  }));
  const ordered = new Set<Package>();
  const add = (each: Package): void => {
    for (const other of all) if (dependsOn(each, other.name)) add(other);
    ordered.add(each);
  };
  all.forEach(add);
  return [...ordered];
}

/** The names of the chosen packages, and of all that depend on them, however indirectly. */
export function withDependents(ordered: readonly Package[], chosen: (each: Package) => boolean): Set<string> {
  const names = new Set<string>();
  for (const each of ordered) {
    if (chosen(each) || [...names].some((name) => dependsOn(each, name))) names.add(each.name);
  }
  return names;
}

/** The major.minor of the API whose set is checked out. */
export function apiLine(packages: readonly Package[]): string {
  const apiVersion = packages.find(({ ccsg }) => ccsg?.generated)?.ccsg?.apiVersion;
  if (!apiVersion) throw new UsageError("packages/ holds no generated set. Run `pnpm gen`.");
  return lineOf(apiVersion);
}
