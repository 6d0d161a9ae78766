import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { CODE_URL } from "@ccsg/wsdl-model/link";
import { BUNDLED_OVERLAY, bundledWsdlFolder, fileAt, LOCAL_OVERLAY, storesOf } from "../bundled.js";
import type { OverlayOptions } from "../overlay/overlay.js";
import { hashOf } from "../snapshot/hash.js";

/** What cannot be read now is told apart from what can. The reading itself then says what is wrong. */
function attempt<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** An install keeps a file's old mtime, and so only its ctime shows that it is new. */
function stampOf(path: string): string {
  const stats = attempt(() => statSync(path));
  return `${path} ${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs}`;
}

const stampsIn = (folder: string, recursive = false): string[] =>
  (attempt(() => readdirSync(folder, { recursive, encoding: "utf8" })) ?? [])
    .sort()
    .map((name) => stampOf(join(folder, name)));

/** A build or an install writes all of a package's files anew. Its sources change one by one. */
const codeAt = (file: string): string[] =>
  file.endsWith(".ts") ? stampsIn(file.replace(/(.*[/\\]src)[/\\].*/, "$1"), true) : [stampOf(file)];

/** Earlier captures decide what is marked `since`. */
const snapshotsIn = (store: string): string[] =>
  (attempt(() => readdirSync(store)) ?? [])
    .filter((name) => /^\d/.test(name))
    .sort()
    .flatMap((name) => stampsIn(join(store, name)));

function stampCode(): string[] | undefined {
  const [own, reader, bundled] = [fileAt(import.meta.url), fileAt(CODE_URL), bundledWsdlFolder()];
  if (!own || !reader || !existsSync(own)) return undefined;
  return [...codeAt(own), ...codeAt(reader), bundled ? stampOf(join(bundled, BUNDLED_OVERLAY)) : ""];
}

/** Taken at once, as a running process keeps its code and the bundled overlay through an upgrade. */
const LOADED = attempt(stampCode);

/**
 * A digest of all that linking depends on beside the WSDL: this code, the overlays and the stored snapshots.
 * Nothing, where that cannot be told.
 */
export function linkKey({ root, overlayFile, environment }: OverlayOptions): string | undefined {
  // An overlay from a pipe can be read only once.
  const isPiped = overlayFile !== undefined && !attempt(() => statSync(overlayFile).isFile());
  if (!LOADED || isPiped) return undefined;
  const stores = storesOf(root, environment);
  const overlays = [...stores.map((store) => resolve(store, LOCAL_OVERLAY)), overlayFile];
  return hashOf(
    JSON.stringify([
      LOADED,
      overlays.map((file) => [file, file && attempt(() => hashOf(readFileSync(file, "latin1")))]),
      stores.map(snapshotsIn),
    ]),
  );
}
