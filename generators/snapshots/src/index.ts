export { UsageError } from "@ccsg/runtime/toolkit";
export { folderHolding } from "./bundled.js";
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
export { type Followed, type FollowOptions, followAppliance, lastKnownApi } from "./live/follow.js";
export { withLock } from "./lock.js";
export { type ApiSet, type DescribeOptions, describeSet, type OwnOverlay } from "./overlay/describe-set.js";
export { isAppliance, LOCAL_OVERLAY, loadOverlay } from "./overlay/overlay.js";
export { entry } from "./overlay/rules.js";
export { overlayStub, type Unnamed, type UnnamedField } from "./overlay/stub.js";
export { FORMAT_VERSION, readJson, readStored, toJson } from "./read-json.js";
export type { InventoryPart, RecordedFinding } from "./recording/format.js";
export { isRecording, openRecording, type Recording } from "./recording/open.js";
export { type Recorded, type RecordOptions, recordAppliance } from "./recording/record.js";
export { replaceFile } from "./replace-file.js";
export { type CaptureOptions, captureSnapshot } from "./snapshot/capture.js";
export { snapshotFromFiles } from "./snapshot/from-files.js";
export { hashOf } from "./snapshot/hash.js";
export type { Credentials } from "./snapshot/signed-on.js";
export { checkedVersion, modelsOf, type Snapshot } from "./snapshot/snapshot.js";
export {
  bundledVersions,
  capturedVersions,
  isSnapshotFolder,
  knownVersions,
  openSnapshot,
  storedForm,
} from "./snapshot/store.js";
export { type Finding, hasResult } from "./survey/finding.js";
export { captureAndSurvey, type Survey, type SurveyOptions, surveyAppliance } from "./survey/survey.js";
export type { Trial } from "./survey/trials.js";
