export {
  type ApiSet,
  bundledVersions,
  type CaptureOptions,
  type Credentials,
  captureSnapshot,
  type DescribeOptions,
  describeSet,
  openSnapshot,
  type Snapshot,
  snapshotFromFiles,
  UsageError,
} from "@ccsg/snapshots";
export { type Generated, type GenerateOptions, generate } from "./generate/generate.js";
