import type { ApiSet } from "../overlay/api-set.js";
import type { CaptureOptions } from "../snapshot/capture.js";

/** The options of `followAppliance`. Fetching the WSDL takes a client certificate in `tls`. */
export interface FollowOptions extends Omit<CaptureOptions, "apiVersion" | "credentials" | "wsdlPort"> {
  /**
   * Fetches the WSDL even if it is cached.
   *
   * @defaultValue false
   */
  readonly fresh?: boolean | undefined;
  /** Called with a message when the WSDL of any service cannot be fetched. It says what is used instead. */
  readonly onWarning?: ((message: string) => void) | undefined;
  /** Called with the first `api`, and with each one that replaces it. */
  readonly onLinked?: ((api: ApiSet) => void) | undefined;
}

/** The result of `followAppliance`. It can be spread into the options of `connect()`. */
export interface Followed {
  /** The latest description of the appliance's API. `rereadApi` may replace it. */
  readonly api: ApiSet;
  /** Where `api` came from. `bundled` means that a stored snapshot stands in for the appliance's WSDL. */
  readonly source: "appliance" | "cache" | "bundled";
  /**
   * Reads the WSDL again, at most every 30 s, and resolves to the latest `api`. That is the same object if
   * nothing has changed.
   *
   * @param apiVersion - The version that the appliance reports. If it differs from that of `api`, the
   * services that the appliance has stopped serving are dropped.
   * @param wanted - The short name of a service that a call needs, such as `node`. If Raritan's programming
   * guide has that service and `api` lacks it, the WSDL is read at once.
   */
  readonly rereadApi: (apiVersion?: string, wanted?: string) => Promise<ApiSet>;
}
