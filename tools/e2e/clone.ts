import { sh } from "./shell.js";

/** Clones the last commit into `folder`, with the reconstruction in place of whatever its owner has captured. */
export async function cloneWithReconstruction(folder: string): Promise<string> {
  await sh(".", 'git clone -q . "$CLONE"', { CLONE: folder });
  await sh(folder, "rm -rf wsdl/*/ wsdl/overlay.local.json; cp -R tools/testing/reconstruction/1.* wsdl");
  await sh(folder, "pnpm install --frozen-lockfile; pnpm gen; pnpm install --no-frozen-lockfile");
  return folder;
}
