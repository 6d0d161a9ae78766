import { createRequire } from "node:module";

const scope = globalThis as { require?: unknown };
let borrowers = 0;

/**
 * Runs `load`, which loads CommonJS dependencies. In an ESM bundle they have no `require` for Node's own
 * modules, and esbuild's stand-in looks for a global one. So a global `require` is set while they load.
 */
export async function withRequire<Result>(load: () => Result | Promise<Result>): Promise<Result> {
  // A CommonJS bundle has no `import.meta.url`, and has a `require` of its own.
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
