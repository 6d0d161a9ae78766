export { UsageError } from "@ccsg/runtime/toolkit";
export { folderHolding, LOCAL_OVERLAY } from "./files/bundled.js";
export { readJson, toJson } from "./files/json.js";
export { FORMAT_VERSION, readStored, type StoredFormat } from "./files/stored.js";
export * from "./files.js";
export * from "./follow.js";
export type { ApiSet, OwnOverlay } from "./overlay/api-set.js";
export { type DescribeOptions, describeSet } from "./overlay/describe-set.js";
export { isAppliance, loadOverlay } from "./overlay/overlay.js";
export { entry } from "./overlay/rules.js";
export { overlayStub, type Unnamed, type UnnamedField } from "./overlay/stub.js";
export type { InventoryPart, RecordedFinding } from "./recording/format.js";
export { isRecording, openRecording, type Recording } from "./recording/open.js";
export { type Recorded, type RecordOptions, recordAppliance } from "./recording/record.js";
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
export { type Finding, hasResult, OUTCOMES } from "./survey/finding.js";
export { captureAndSurvey, type Survey, type SurveyOptions, surveyAppliance } from "./survey/survey.js";
export type { Trial } from "./survey/trials.js";
