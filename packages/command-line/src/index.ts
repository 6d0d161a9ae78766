// This package exists only for our own commands, such as `ccsg`, `ccsg-gen` and `ccsg-gateway`. Other
// programs should not import it.

export { UsageError } from "@ccsg/runtime/basics";
export {
  addressFrom,
  type Connection,
  commandConnection,
  connectionFrom,
  savedCertificatePath,
} from "./connection.js";
export {
  addConnectionOptions,
  type ConnectionFlags,
  givenAs,
  ignoreProfile,
  settingsWithoutFlag,
} from "./connection-options.js";
export { credentialsFrom } from "./credentials.js";
export { ECHO_MS, interruptibly } from "./interruptible.js";
export { addOverlayOption, type OverlayFlags, onceEach, overlayFrom } from "./overlay-option.js";
export { expandHome, newPath, typedPath } from "./paths.js";
export { exitWith, runCommand } from "./process.js";
export { loadProfile, profileNames, profilesFile, removeProfile, saveProfile } from "./profiles.js";
export { ask, Interruption } from "./prompt.js";
export { FAILED, HUNG_UP, INTERRUPTED, type Invocation, runProgram } from "./run.js";
export { flagOf, type SettingName, type Settings, variableOf, withoutCredentials } from "./settings.js";
export { listenFor, withoutEchoes } from "./signals.js";
export {
  type InputStream,
  type OutputStream,
  processSurroundings,
  type Signals,
  type StopSignal,
  type Surroundings,
} from "./surroundings.js";
export { anyCase, withExamples } from "./usage.js";
