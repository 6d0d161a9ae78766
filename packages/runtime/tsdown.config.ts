// undici's agent is built into the package, because Rollup and Vite cannot bundle undici for Node 20. See
// src/interop/undici.ts.

import { createRequire } from "node:module";
import { defineConfig } from "tsdown";

const BUILTIN = "\0builtin:";
const UNUSED = "\0unused";

const undici = {
  name: "undici",
  resolveId(id: string, importer: string | undefined, { kind }: { kind: string }) {
    if (kind !== "require-call" || !importer?.includes("undici")) return undefined;
    // This module pulls in node:sqlite. It only encodes forms, which fetch never hands to a dispatcher.
    if (id.endsWith("web/fetch/body.js")) return UNUSED;
    // Node's modules are turned into imports, so that a consumer's bundle needs no `require` for them.
    return id.startsWith("node:") ? BUILTIN + id : undefined;
  },
  load(id: string) {
    if (id === UNUSED) return "module.exports = {};";
    if (!id.startsWith(BUILTIN)) return undefined;
    return `import builtin from "${id.slice(BUILTIN.length)}"; export { builtin as "module.exports" };`;
  },
};

export default defineConfig({
  entry: ["index", "basics", "diagnostics", "json", "mock", "openapi", "server", "toolkit"].map(
    (name) => `src/${name}.ts`,
  ),
  format: ["esm", "cjs"],
  dts: true,
  deps: { onlyBundle: ["undici"] },
  inputOptions: (options) => ({ ...options, plugins: [undici, options.plugins] }),
  copy: [
    { from: createRequire(import.meta.url).resolve("undici/LICENSE"), to: "dist", rename: "undici.LICENSE" },
  ],
});
