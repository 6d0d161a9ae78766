import type { Service } from "@ccsg/runtime";
import { link, type ServiceModel } from "@ccsg/wsdl-model/link";
import type { Snapshot } from "../snapshot/snapshot.js";
import type { Unnamed } from "./stub.js";

/**
 * The services of one API version, as descriptors that the runtime can call through. Packages are generated
 * from it, and `connect()` takes it as `api`.
 */
export interface ApiSet {
  /** The version of the API, such as `1.2.0`. */
  readonly apiVersion: string;
  /** Whether the WSDL was captured, or reconstructed from Raritan's programming guide. */
  readonly origin: Snapshot["origin"];
  /** The services with the overlay's names and rules. Calls and generated packages use these. */
  readonly services: readonly Service[];
  /** The services exactly as the WSDL has them, but under the same short names, such as `node`. */
  readonly wireServices: readonly Service[];
  /** The operations that the overlay leaves out of `services`, such as `auth.authenticate`. */
  readonly unsupported: readonly string[];
  /** The CC-SG operations in which a parameter has only its wire name, such as `String_1`. */
  readonly unnamed: readonly Unnamed[];
  /** Each service's key in an overlay, by its short name. */
  readonly overlayKeys: Readonly<Record<string, string>>;
  /** What your own overlays do. It is absent if only the bundled overlay applies. */
  readonly ownOverlay?: OwnOverlay;
  /** Where the overlays and the WSDL disagree, and which earlier snapshots could not be read. */
  readonly warnings: readonly string[];
}

/**
 * What your own overlays do to an API. Show it before a risky call: a wrong one can switch the wrong node.
 */
export interface OwnOverlay {
  /** The overlay files that lie over the bundled one, in the order in which they apply. */
  readonly files: readonly string[];
  /** The warnings about entries that are ignored because they call a known write a read. */
  readonly overruled: readonly string[];
  /**
   * A warning for each operation whose parameters are in other positions than in Raritan's programming guide.
   * The keys are labels such as `node.setNodePower`.
   */
  readonly moved: Readonly<Record<string, string>>;
}

/** A set as plain JSON, which a cache can hold. */
export interface SetModel extends Omit<ApiSet, "services" | "wireServices"> {
  readonly services: readonly ServiceModel[];
  readonly wireServices: readonly ServiceModel[];
}

export function linkSet(model: SetModel): ApiSet {
  const linked = (services: readonly ServiceModel[]): Service[] =>
    services.map((each) => link(each, model.apiVersion));
  return { ...model, services: linked(model.services), wireServices: linked(model.wireServices) };
}
