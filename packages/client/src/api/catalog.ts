import { CcsgError, type Service } from "@ccsg/runtime";
import { compareVersions, messageOf, printable } from "@ccsg/runtime/toolkit";
import * as generated from "../services.generated.js";
import { type Feature, misfitOf, misfitsOf } from "./fit.js";
import { findIn, labelOf, namesOf, REGENERATE, type Target } from "./target.js";

/**
 * The service descriptors that a client calls through. `describeSet()` and `followAppliance()` of
 * `@ccsg/snapshots` each give one.
 */
export interface Api {
  /** The API version that the descriptors are for, such as `1.2.0`. */
  readonly apiVersion: string;
  readonly services: readonly Service[];
}

/**
 * Resolves with the appliance's current API, or with the same object as before if nothing has changed.
 * `apiVersion` is the version that the appliance has reported. `wanted` names the service of an operation
 * that a call needs and the client does not know. See {@link ConnectOptions.rereadApi}.
 */
export type RereadApi = (apiVersion?: string, wanted?: string) => Promise<Api>;

const misfitError = (message: string, names: { service: string; operation: string }): CcsgError =>
  new CcsgError(
    "unsupported",
    `${message} Nothing was sent. \`ccsg doctor\` prints what to add to the overlay.`,
    { ...names, outcomeUnknown: false },
  );

/**
 * Looks up operations by name. It does so only when one is needed, so that an API that lacks one operation
 * still serves the others.
 */
export class Catalog {
  api: Api;
  /** The appliance's WSAPIVersion, if it could be read. */
  applianceVersion: string | undefined;
  readonly #reread: RereadApi | undefined;
  #rereadFailure = "";

  constructor(
    api: Api = { apiVersion: generated.apiVersion, services: generated.services },
    reread?: RereadApi,
  ) {
    if (!Array.isArray(api?.services) || typeof api.apiVersion !== "string")
      throw new CcsgError("validation", "api must be what describeSet() resolves to.");
    this.api = api;
    this.#reread = reread;
  }

  /** Makes a catalog of what a client knows at this moment, to check calls without sending them. */
  static of({ api, apiVersion }: { readonly api: Api; readonly apiVersion?: string }): Catalog {
    const catalog = new Catalog(api);
    catalog.applianceVersion = apiVersion;
    return catalog;
  }

  /** Reads the API again, if the client has a `rereadApi`. Resolves to whether the API has changed. */
  async reread(wanted?: string): Promise<boolean> {
    const before = this.api;
    this.api = (await this.#reread?.(this.applianceVersion, wanted)) ?? before;
    return this.api !== before;
  }

  /**
   * Runs `work`. If the operation is not known, it first reads the WSDL again, because the service may still
   * have been starting at the last reading. It skips that for an operation that is newer than the appliance.
   */
  async ensuring<Result>(service: string, operation: string, work: () => Promise<Result>): Promise<Result> {
    if (!this.#reread || this.find(service, operation)) return work();
    const known = findIn(generated.services, service, operation);
    if (!known || !this.#predates(known)) {
      this.#rereadFailure = await this.reread(service).then(
        () => "",
        (error: unknown) => ` The WSDL could not be read again: ${messageOf(error)}`,
      );
    }
    return work();
  }

  find(service: string, operation: string): Target | undefined {
    return findIn(this.api.services, service, operation);
  }

  /**
   * Finds an operation for a call whose input the user gives, so its parameters may have any names. Throws
   * kind `unsupported` if the API lacks the operation or the appliance is too old for it.
   */
  any(service: string, operation: string): Target {
    const found = this.find(service, operation);
    const known = found ?? findIn(generated.services, service, operation);
    if (known) this.#requireVersion(known);
    if (found) return found;
    const remedy = this.api.services === generated.services ? ` ${REGENERATE}` : this.#rereadFailure;
    const message = `${printable(`${service}.${operation}`)} is not in API ${this.api.apiVersion}.${remedy}`;
    throw new CcsgError("unsupported", message, { service, operation });
  }

  /**
   * Finds an operation for a call whose input the client builds, and also checks that it has the programming
   * guide's names.
   */
  target(service: string, operation: string): Target {
    const target = this.any(service, operation);
    const misfit = misfitOf(target);
    if (misfit) throw misfitError(misfit.message, namesOf(target));
    return target;
  }

  /**
   * Throws unless all of a feature's operations fit, so that nothing is started that could not be finished.
   */
  require(feature: Feature): void {
    const [misfit] = misfitsOf(feature, this.api.services);
    if (misfit) throw misfitError(misfit.message, { service: misfit.service, operation: misfit.operation });
  }

  #predates({ operation: { since } }: Target): boolean {
    return Boolean(since && this.applianceVersion && compareVersions(this.applianceVersion, since) < 0);
  }

  #requireVersion(target: Target): void {
    if (this.#predates(target)) {
      throw new CcsgError(
        "unsupported",
        `${labelOf(target)} needs API ${target.operation.since}, and the appliance has ${this.applianceVersion}. Nothing was sent. Upgrade the appliance to use it.`,
        namesOf(target),
      );
    }
  }
}
