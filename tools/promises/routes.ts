// Lists the routes that a running gateway answers, and the inputs that each takes.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startSimulator } from "@ccsg/simulator";
import { followAppliance } from "@ccsg/snapshots";
import { startGateway } from "../../packages/gateway/src/gateway.js";
import { Log } from "../../packages/gateway/src/log.js";

/** The inputs, such as `query since` or `body nodeName`, by method and path. */
export type Routes = Record<string, string[]>;

interface Described {
  readonly parameters?: readonly { readonly in: string; readonly name: string }[];
  readonly requestBody?: {
    readonly content: Record<string, { readonly schema: { readonly properties?: object } }>;
  };
}

type Paths = Record<string, Record<string, Described>>;

/** The OpenAPI document leaves these out. */
const UNDESCRIBED = ["/", "/docs", "/docs/rapidoc.js", "/healthz", "/openapi.json", "/readyz"];

const inputsOf = ({ parameters = [], requestBody }: Described): string[] =>
  [
    ...parameters.map((parameter) => `${parameter.in} ${parameter.name}`),
    ...Object.values(requestBody?.content ?? {}).flatMap(({ schema }) =>
      Object.keys(schema.properties ?? {}).map((name) => `body ${name}`),
    ),
  ].sort();

/** Sends a request to each route, since the document could list one that the gateway does not serve. */
async function routesAt(url: string, login: string): Promise<Routes> {
  const headers = {
    authorization: `Basic ${btoa(login)}`,
    "content-type": "application/json",
    prefer: "respond-async",
  };
  async function send(method: string, path: string, input: unknown = []): Promise<[number, string]> {
    // By default the body is not an object, so that the gateway refuses it and carries nothing out.
    const body = method === "GET" ? undefined : JSON.stringify(input);
    const response = await fetch(url + path, { method, headers, body, redirect: "manual" });
    return [response.status, await response.text()];
  }
  const [, document] = await send("GET", "/openapi.json");
  const paths: Paths = {
    ...Object.fromEntries(UNDESCRIBED.map((path) => [path, { get: {} }])),
    ...JSON.parse(document).paths,
  };
  const [, job] = await send("POST", "/v1/power", { nodeName: "node-1", operation: "power cycle" });
  const routes: Routes = {};
  for (const [path, byMethod] of Object.entries(paths)) {
    for (const [name, described] of Object.entries(byMethod)) {
      const method = name.toUpperCase();
      const [status] = await send(method, path.replace("{id}", JSON.parse(job).id));
      if (status <= 400) routes[`${method} ${path}`] = inputsOf(described);
    }
  }
  return routes;
}

export async function gatewayRoutes(): Promise<Routes> {
  const cache = mkdtempSync(join(tmpdir(), "ccsg-routes-"));
  const simulator = await startSimulator();
  try {
    const { host, port, tls, username, password } = simulator;
    const environment = { env: { ...process.env, XDG_CACHE_HOME: cache } };
    const gateway = await startGateway({
      connection: { host, port, tls },
      followed: await followAppliance({ host, port, tls, environment }),
      listen: { host: "127.0.0.1", port: 0 },
      log: new Log(() => {}),
    });
    return await routesAt(gateway.url, `${username}:${password}`).finally(() => gateway.close());
  } finally {
    await simulator.close();
    rmSync(cache, { recursive: true });
  }
}
