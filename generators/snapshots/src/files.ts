// This entry lets our own commands find and replace files without loading the WSDL reader.

export {
  type Environment,
  findUserFolder,
  homeIn,
  type OrExtra,
  pathIn,
  processEnvironment,
  userFolder,
  withoutExtra,
} from "./environment.js";
export { withLock } from "./lock.js";
export { replaceFile } from "./replace-file.js";
