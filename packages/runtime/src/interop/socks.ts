// Loaded on demand through this file: the CommonJS build would keep a package's `import()`, which Jest lacks.

export { SocksClient } from "socks";
