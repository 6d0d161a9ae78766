// What `ccsg-gen` and `ccsg` share.

export {
  addConnectionOptions,
  addressFrom,
  type ConnectionFlags,
  connectionFrom,
  credentialsFrom,
  savedCertificatePath,
} from "./command-line/connection.js";
export { ask } from "./command-line/prompt.js";
export { INTERRUPTED, runCommand } from "./command-line/run.js";
export { Interruption, UsageError } from "./usage-error.js";
