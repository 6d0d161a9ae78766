import type { EmittedSet } from "../emit/set.js";
import type { FileChanges } from "./files.js";

export interface Delivery {
  readonly emitted: EmittedSet;
  /** Whether this run stores another snapshot under the set's API version. */
  readonly replacesSnapshot: boolean;
  /** Whether an overlay from outside `wsdl/` went into the set. */
  readonly oneOffOverlay: boolean;
}

export interface Placement {
  /** The version of the set's packages. */
  readonly version: string;
  /** How they depend on the runtime. */
  readonly runtimeRange: string;
  /** What has to lie around them. */
  readonly files: FileChanges;
  readonly warnings: readonly string[];
}

/** Where a set goes: into this project's checkout, or into a folder that builds by itself. */
export interface Destination {
  /** Writes nothing. */
  place(delivery: Delivery): Promise<Placement>;
  /** What to tell the user once the set is written. */
  nextSteps(apiVersion: string): string | undefined;
}
