import { type Api, type Feature, findIn, misfitsOf, type Target } from "@ccsg/client";
import type { Operation } from "@ccsg/runtime";
import { type OpenApiDocument, openApiDocument, type Route, routesOf } from "@ccsg/runtime/openapi";
import { describeJobs } from "./power/document.js";
import { powerRoute } from "./power/route.js";
import { Problem, wrongMethod } from "./problem.js";
import { EXAMPLES } from "./routes/examples.js";
import { reportRoute } from "./routes/report.js";

/** The writes that `--read-only` allows. They only create or delete a report on the session. */
const LOG_READING = ["/v1/logging/runReport", "/v1/logging/deleteReport"];

const OWN_ROUTES = new Map([
  ["/v1/power", "node"],
  ["/v1/report", "logging"],
]);

/** Returns the short name of the service that a path needs. */
export const serviceOf = (path: string): string | undefined => OWN_ROUTES.get(path) ?? path.split("/")[2];

/** The routes and the OpenAPI document that the gateway serves for one API. */
export class RouteTable {
  readonly api: Api;
  /** For each path, its route or the problem that says why it is refused. */
  readonly #routes = new Map<string, Route | Problem>();
  #document: OpenApiDocument | undefined;

  constructor(api: Api, readOnly: boolean) {
    this.api = api;
    const add = (route: Route): void => {
      const refused = readOnly && route.operation.effect === "write" && !LOG_READING.includes(route.path);
      const detail = `The gateway is read-only, and ${route.operation.name} counts as a write. Nothing was sent.`;
      this.#routes.set(route.path, refused ? new Problem(403, "forbidden", detail) : route);
    };
    const addIfFits = (feature: Feature, path: string, make: () => Route): void => {
      const [misfit] = misfitsOf(feature, api.services);
      const detail = `This appliance's API does not fit: ${misfit?.message} \`ccsg doctor\` prints what to add to the overlay.`;
      if (misfit) this.#routes.set(path, new Problem(404, "unsupported", detail));
      else add(make());
    };
    const find = (service: string, operation: string): Operation =>
      (findIn(api.services, service, operation) as Target).operation;

    addIfFits("power", "/v1/power", () =>
      powerRoute(find("node", "setNodePower"), find("node", "getNodePower")),
    );
    addIfFits("reports", "/v1/report", () => reportRoute(find("logging", "runReport")));
    for (const route of routesOf(api.services)) add(route);
  }

  /** Returns the OpenAPI document. `apiVersion` is the appliance's own, once a sign-on has reported it. */
  document(basePath: string, apiVersion: string = this.api.apiVersion): OpenApiDocument {
    if (!this.#document) {
      const routes = [...this.#routes.values()].filter(
        (route): route is Route => !(route instanceof Problem),
      );
      const withExample = (route: Route): Route => ({
        ...route,
        example: EXAMPLES.get(route.operation.name),
      });
      this.#document = openApiDocument(this.api, routes.map(withExample));
      describeJobs(this.#document);
    }
    const info = { ...(this.#document.info as object), version: apiVersion };
    return { ...this.#document, info, servers: [{ url: basePath || "/" }] };
  }

  has(path: string): boolean {
    return this.#routes.has(path) && this.api.services.some(({ name }) => name === serviceOf(path));
  }

  /** Throws if the path is a route that takes another method. */
  requireMethod(method: string, path: string): void {
    const route = this.#routes.get(path);
    const allowed =
      !route || route instanceof Problem ? [method] : route.streams ? ["GET", "HEAD"] : ["POST"];
    if (!allowed.includes(method)) throw wrongMethod(allowed.join(", "));
  }

  route(method: string, path: string): Route {
    const route = this.#routes.get(path);
    if (!route) throw new Problem(404, "unsupported", "There is no such operation. openapi.json lists them.");
    if (route instanceof Problem) throw route;
    this.requireMethod(method, path);
    return route;
  }
}
