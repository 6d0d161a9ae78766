// socks is loaded on demand through this file. The CommonJS build would keep a direct `import()` of a
// package, and Jest does not support that.

export { SocksClient } from "socks";
