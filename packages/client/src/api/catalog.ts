import { CcsgError, type Service } from "@ccsg/runtime";
import { compareVersions, messageOf, printable } from "@ccsg/runtime/toolkit";
import * as generated from "../services.generated.js";
import { type Feature, misfitOf, misfitsOf } from "./fit.js";
import { findIn, labelOf, namesOf, REGENERATE, type Target } from "./target.js";

/** The descriptors to call through. `describeSet()` of `@ccsg/snapshots` returns one. */
export interface Api {
  readonly apiVersion: string;
  readonly services: readonly Service[];
}

/** Gives the appliance's API as it is now, or the same object if it has not changed. `wanted` names a service that a call needs. */
export type RereadApi = (apiVersion?: string, wanted?: string) => Promise<Api>;

const misfitError = (message: string, names: { service: string; operation: string }): CcsgError =>
  new CcsgError(
    "unsupported",
    `${message} Nothing was sent. \`ccsg doctor\` prints what to add to the overlay.`,
    { ...names, outcomeUnknown: false },
  );

/** Looks operations up by name when they are needed, so that a set which lacks one still serves the others. */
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

  /** What a client knows now, for checking calls without sending them. */
  static of({ api, apiVersion }: { readonly api: Api; readonly apiVersion?: string }): Catalog {
    const catalog = new Catalog(api);
    catalog.applianceVersion = apiVersion;
    return catalog;
  }

  /** Resolves to whether the API has changed. */
  async reread(wanted?: string): Promise<boolean> {
    const before = this.api;
    this.api = (await this.#reread?.(this.applianceVersion, wanted)) ?? before;
    return this.api !== before;
  }

  /**
   * Runs `work` at once if the operation is known, and otherwise after asking the appliance again. Its
   * service may have been starting when the WSDL was read.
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

  /** For a call whose input a caller gives. */
  any(service: string, operation: string): Target {
    const found = this.find(service, operation);
    const known = found ?? findIn(generated.services, service, operation);
    if (known) this.#requireVersion(known);
    if (found) return found;
    const remedy = this.api.services === generated.services ? ` ${REGENERATE}` : this.#rereadFailure;
    const message = `${printable(`${service}.${operation}`)} is not in API ${this.api.apiVersion}.${remedy}`;
    throw new CcsgError("unsupported", message, { service, operation });
  }

  /** For a call that the client makes by the guide's names. */
  target(service: string, operation: string): Target {
    const target = this.any(service, operation);
    const misfit = misfitOf(target);
    if (misfit) throw misfitError(misfit.message, namesOf(target));
    return target;
  }

  /** Refuses to start what could not be finished. */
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
