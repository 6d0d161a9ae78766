import type { Service } from "@ccsg/runtime";
import { link, type ServiceModel } from "@ccsg/wsdl-model/link";
import type { Snapshot } from "../snapshot/snapshot.js";
import type { Unnamed } from "./stub.js";

export interface ApiSet {
  readonly apiVersion: string;
  readonly origin: Snapshot["origin"];
  /** With the overlay applied: what packages are generated from. */
  readonly services: readonly Service[];
  /** Under the same short names, but otherwise exactly as the WSDL has them. */
  readonly wireServices: readonly Service[];
  /** Such as `auth.authenticate`. */
  readonly unsupported: readonly string[];
  /** The operations that have parameters under their wire names. */
  readonly unnamed: readonly Unnamed[];
  /** Each service's key in an overlay, by its short name. */
  readonly overlayKeys: Readonly<Record<string, string>>;
  /** Lacking if only the bundled overlay applies. */
  readonly ownOverlay?: OwnOverlay;
  readonly warnings: readonly string[];
}

/** What the owner's overlays do that a plan has to show. */
export interface OwnOverlay {
  readonly files: readonly string[];
  /** Those of the set's warnings that tell of an entry which is not followed. */
  readonly overruled: readonly string[];
  /** By operation, such as `node.setNodePower`: a warning that its parameters stand elsewhere than in the guide. */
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
