import type { ApiSet } from "../overlay/api-set.js";
import type { CaptureOptions } from "../snapshot/capture.js";

export interface FollowOptions extends Omit<CaptureOptions, "apiVersion" | "credentials" | "wsdlPort"> {
  /** Reads the WSDL even if it is cached. */
  readonly fresh?: boolean | undefined;
  /** Told when the WSDL cannot be had, and what is used in its place. */
  readonly onWarning?: ((message: string) => void) | undefined;
  /** Given the first set, and each that replaces it. */
  readonly onLinked?: ((api: ApiSet) => void) | undefined;
}

/** Can be spread into the options of `connect()`. */
export interface Followed {
  readonly api: ApiSet;
  /** Where `api` came from. `bundled` means that the appliance's own WSDL could not be had. */
  readonly source: "appliance" | "cache" | "bundled";
  /**
   * Reads the WSDL again, at most every 30 s unless `api` lacks the `wanted` service of the guide.
   * The result is the same object if nothing has changed.
   */
  readonly rereadApi: (apiVersion?: string, wanted?: string) => Promise<ApiSet>;
}
