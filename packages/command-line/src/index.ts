export { UsageError } from "@ccsg/runtime/toolkit";
export {
  addressFrom,
  type Connection,
  connectionFrom,
  credentialsFrom,
  savedCertificatePath,
} from "./connection.js";
export {
  addConnectionOptions,
  type ConnectionFlags,
  givenAs,
  ignoreProfile,
  settingsWithoutFlag,
} from "./connection-options.js";
export { addOverlayOption, type OverlayFlags, overlayFrom } from "./overlay-option.js";
export { expandHome, typedPath } from "./paths.js";
export { loadProfile, profileNames, profilesFile, removeProfile, saveProfile } from "./profiles.js";
export { ask, Interruption } from "./prompt.js";
export { INTERRUPTED, runCommand } from "./run.js";
export { flagOf, type SettingName, type Settings, variableOf } from "./settings.js";
export { anyCase, withExamples } from "./usage.js";
