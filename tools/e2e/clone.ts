// The journeys share one clone of the last commit, which is installed and built before any of them starts. It
// has the reconstruction in place of whatever the checkout's owner has captured.

import { cpSync, existsSync, mkdtempSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inject } from "vitest";
import { sh } from "./shell.js";

/** What turbo and tsc keep of their last runs. Both go by the contents of files. */
const CACHES = [".turbo/cache", ".cache"];

export const commitAll = (clone: string, message: string) =>
  sh(
    clone,
    `git add -A; git -c user.name=Owner -c user.email=owner@example.com commit -q --allow-empty -m ${message}`,
  );

/** The clone gets the caches of `from` too, so it builds and checks only what it changes. */
async function cloneInto(folder: string, from: string): Promise<string> {
  await sh(from, 'git clone -q . "$CLONE"', { CLONE: folder });
  for (const cache of CACHES.filter((each) => existsSync(join(from, each))))
    cpSync(join(from, cache), join(folder, cache), { recursive: true });
  await sh(folder, "pnpm install --frozen-lockfile");
  return folder;
}

async function prepare(clone: string): Promise<void> {
  await cloneInto(clone, ".");
  await sh(clone, "rm -rf wsdl/*/ wsdl/overlay.local.json; cp -R tools/testing/reconstruction/1.* wsdl");
  // An owner's `publishAs` would change the names that a release prints.
  await sh(clone, "npm pkg delete ccsg; pnpm gen; pnpm install --no-frozen-lockfile; pnpm build");
  await commitAll(clone, "Reconstruction");
}

/** The global setup of vitest.config.ts. */
export async function setup(project) {
  const clone = mkdtempSync(join(tmpdir(), "ccsg e2e clone "));
  const remove = () => rm(clone, { recursive: true, force: true, maxRetries: 3 });
  await prepare(clone).catch((error) => remove().then(() => Promise.reject(error)));
  project.provide("clone", clone);
  return remove;
}

export const sharedClone = (): string => inject("clone");

/** Copies the shared clone into `folder`, for a journey that captures or releases in it. */
export const ownClone = (folder: string): Promise<string> => cloneInto(folder, sharedClone());
