// This entry is for our own packages, and is not meant for programs. It has the part of the toolkit that a
// command needs to read its flags, and loads no codec and no transport.

export { CcsgError, messageOf } from "./error.js";
export { isBag } from "./properties.js";
export { type Address, DEFAULT_PORT, DEFAULT_WSDL_PORT, parseAddress } from "./transport/address.js";
export { LONGEST_TIMER_MS } from "./transport/deadline.js";
export { UsageError } from "./usage-error.js";
export { decodeBytes, detectCharset } from "./xml/charset.js";
export { printable } from "./xml/escape.js";
