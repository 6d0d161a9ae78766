export { UsageError } from "@ccsg/runtime/toolkit";
export {
  addConnectionOptions,
  addressFrom,
  type ConnectionFlags,
  connectionFrom,
  credentialsFrom,
  savedCertificatePath,
} from "./connection.js";
export { addOverlayOption, type OverlayFlags, overlayFrom } from "./overlay-option.js";
export { ask, Interruption } from "./prompt.js";
export { INTERRUPTED, runCommand } from "./run.js";
