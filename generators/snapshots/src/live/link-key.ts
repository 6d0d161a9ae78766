import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { CODE_URL } from "@ccsg/wsdl-model/link";
import { BUNDLED_OVERLAY, bundledWsdlFolder, fileAt, LOCAL_OVERLAY, storesOf } from "../files/bundled.js";
import type { OverlayOptions } from "../overlay/overlay.js";
import { hashOf } from "../snapshot/hash.js";

/**
 * Returns `undefined` for what cannot be read, which gives another key. The code that needs the file reports
 * the error later.
 */
function attempt<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** Identifies a file's state. It includes the ctime, because an install keeps a file's old mtime. */
function stampOf(path: string): string {
  const stats = attempt(() => statSync(path));
  return `${path} ${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs}`;
}

const stampsIn = (folder: string, recursive = false): string[] =>
  (attempt(() => readdirSync(folder, { recursive, encoding: "utf8" })) ?? [])
    .sort()
    .map((name) => stampOf(join(folder, name)));

/**
 * Stamps a package's code. One file stands for a built package, because a build or an install rewrites every
 * file. Sources change one by one, so each is stamped.
 */
const codeAt = (file: string): string[] =>
  file.endsWith(".ts") ? stampsIn(file.replace(/(.*[/\\]src)[/\\].*/, "$1"), true) : [stampOf(file)];

/** Stamps the stored snapshots, because earlier captures decide what is marked `since`. */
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

/** The code is stamped at load time, as a process keeps its code and bundled overlay through an upgrade. */
const LOADED = attempt(stampCode);

/**
 * A digest of all that linking depends on besides the WSDL: this code, the overlays and the stored snapshots.
 * It is `undefined` if the code's files cannot be found, or if `overlayFile` is no regular file.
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
