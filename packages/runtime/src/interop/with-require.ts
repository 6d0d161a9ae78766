import { createRequire } from "node:module";

const scope = globalThis as { require?: unknown };
let borrowers = 0;

/**
 * Runs `load`, which loads CommonJS dependencies. In an ESM bundle those have no `require` to get Node's
 * own modules with, and esbuild's stand-in looks for a global one. So one is lent until they are loaded.
 */
export async function withRequire<Result>(load: () => Result | Promise<Result>): Promise<Result> {
  // A CommonJS bundle has no URL, and needs nothing.
  const url: string | undefined = import.meta.url;
  const bundled = url !== undefined && !/runtime\/(dist|src\/interop)\/[^/]+$/.test(url);
  if (!bundled || (borrowers === 0 && scope.require)) return load();
  if (borrowers++ === 0) scope.require = createRequire(url);
  try {
    return await load();
  } finally {
    if (--borrowers === 0) delete scope.require;
  }
}
