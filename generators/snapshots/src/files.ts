// For our own commands: where files lie and how they are replaced, without loading a WSDL reader.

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
