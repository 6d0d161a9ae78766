// Examines TLS without making a call. This is kept apart from the main entry so that clients load quickly.

export { diagnose } from "./tls/diagnose.js";
export { normalizeFingerprint, pinMismatch, pinOf } from "./tls/pin.js";
export { clientCertificateOf, type Probe, probeTls } from "./tls/probe.js";
export { type Address, parseAddress } from "./transport/address.js";
export { proxyHint } from "./transport/proxy.js";
