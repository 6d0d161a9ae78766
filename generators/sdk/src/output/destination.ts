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
  /** The version range with which the packages depend on the runtime. */
  readonly runtimeRange: string;
  /** The other files that the destination needs besides the set's packages. */
  readonly files: FileChanges;
  readonly warnings: readonly string[];
}

/** Where a set goes: into this project's checkout, or into a folder that builds by itself. */
export interface Destination {
  /** Works out the set's version and the files that go with it. It writes nothing. */
  place(delivery: Delivery): Promise<Placement>;
  /** What to tell the user once the set is written. */
  nextSteps(apiVersion: string): string | undefined;
}
