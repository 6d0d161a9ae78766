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
} from "./files/environment.js";
export { withLock } from "./files/lock.js";
export { type FormatVersions, migrated } from "./files/migrate.js";
export { replaceFile } from "./files/replace-file.js";
