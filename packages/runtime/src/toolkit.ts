// This entry is for our own packages, and is not meant for programs. It has the building blocks that the
// generator, the managed client, the simulator and the commands share.

export { headersOf } from "./codec/envelope.js";
export { describeIssues, isNullable, isOptional, type Mode, validate } from "./codec/validate.js";
export { isDeclaredFault, messageOf, restate } from "./error.js";
export { type Bag, getProperty, isBag, setProperty } from "./properties.js";
export {
  type Account,
  PROBE_READS,
  type ProbeName,
  sessionInput,
  signOffName,
  versionTextIn,
} from "./session-calls.js";
export * from "./shape.js";
export { type Address, DEFAULT_PORT, DEFAULT_WSDL_PORT, parseAddress } from "./transport/address.js";
export { formatSize, readChunks } from "./transport/body.js";
export { type Connection, createConnection } from "./transport/connection.js";
export { abortedError, LONGEST_TIMER_MS, withDeadline } from "./transport/deadline.js";
export { decodeReply } from "./transport/decode-reply.js";
export { DEFAULT_TIMEOUT_MS, requirePositive } from "./transport/transport.js";
export { UsageError } from "./usage-error.js";
export { BUILTINS } from "./values/builtins.js";
export { patternMatcher } from "./values/facets.js";
export { compareValues } from "./values/order.js";
export { builtinOf, checkSimple, formatSimple, parseSimple } from "./values/simple-type.js";
export { compareVersions, parseVersion, type Version } from "./version.js";
export { decodeBytes, detectCharset } from "./xml/charset.js";
export { XmlError } from "./xml/error.js";
export { escapeAttribute, escapeText, printable } from "./xml/escape.js";
export {
  clarkName,
  NCNAME,
  SOAP_ENCODING_NAMESPACE,
  SOAP_NAMESPACE,
  splitClarkName,
  XML_NAMESPACE,
  XSD_NAMESPACE,
  XSI_NAMESPACE,
} from "./xml/names.js";
export { MAX_DEPTH, namespaceOf, type Scope, XmlReader } from "./xml/reader.js";
