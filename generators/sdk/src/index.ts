export { type Generated, type GenerateOptions, generate } from "./generate.js";
export { type ApiSet, type DescribeOptions, describeSet } from "./overlay/describe-set.js";
export { type CaptureOptions, captureSnapshot } from "./snapshot/capture.js";
export { snapshotFromFiles } from "./snapshot/from-files.js";
export type { Credentials } from "./snapshot/learn-version.js";
export type { Snapshot } from "./snapshot/snapshot.js";
export { bundledVersions, openSnapshot } from "./snapshot/store.js";
export { UsageError } from "./usage-error.js";
