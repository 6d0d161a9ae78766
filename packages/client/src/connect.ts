import type { NodeData } from "@ccsg/node";
import { CcsgError, createTransport } from "@ccsg/runtime";
import { LONGEST_TIMER_MS, signOffName } from "@ccsg/runtime/toolkit";
import { Catalog } from "./api/catalog.js";
import { managedServices } from "./api/managed-services.js";
import { takesSession } from "./api/target.js";
import type { Client, ClientMethods, ManagedServices } from "./client.js";
import { buildUrl } from "./nodes/build-url.js";
import { findConsole } from "./nodes/consoles.js";
import { findExact } from "./nodes/find-exact.js";
import { holdConsole } from "./nodes/hold-console.js";
import { type ConnectOptions, type Settings, settingsFrom } from "./options.js";
import { JobWatcher } from "./power/job-watcher.js";
import { runJob } from "./power/power.js";
import { resultOf } from "./power/result.js";
import { RunningJobs } from "./power/running-jobs.js";
import { followRecords } from "./reports/follow-records.js";
import { OpenReports } from "./reports/open-reports.js";
import { reportRecords } from "./reports/report-records.js";
import { createRouter } from "./router.js";
import { Caller } from "./session/caller.js";
import { handshake } from "./session/handshake.js";
import { closedError, Sender } from "./session/sender.js";
import { Sessions } from "./session/sessions.js";
import { allowManyListeners, ignore, isKind, settled } from "./waiting.js";

/**
 * Signs on at once, reads the appliance's API version and resolves with a {@link Client}. Call the client's
 * `close()` when you are done, or declare it with `await using` where your runtime or compiler has that.
 *
 * A rejected password fails with kind `fault`. It is never tried again, because accounts lock.
 *
 * If the appliance has another major API version than `api` or the generated packages, this signs off and
 * fails with kind `unsupported`. Follow the appliance (see {@link ConnectOptions.api}), or generate packages
 * from it with `ccsg-gen --host`.
 *
 * @example
 * ```ts
 * import { readFileSync } from "node:fs";
 * import { connect } from "@ccsg/client";
 *
 * declare const passphrase: string;
 * declare const password: string;
 *
 * const cc = await connect({
 *   host: "ccsg.example",
 *   tls: { pfx: readFileSync("client.p12"), passphrase, serverCertificate: readFileSync("server.pem") },
 *   username: "admin",
 *   password,
 * });
 * try {
 *   console.log(await cc.node.getNodeByName({ name: "web-*" }));
 * } finally {
 *   await cc.close();
 * }
 * ```
 */
export async function connect(options: ConnectOptions): Promise<Client> {
  const settings = settingsFrom(options);
  const catalog = new Catalog(options.api, options.rereadApi);
  const sender = new Sender(createTransport(options), catalog, settings);
  const sessions = new Sessions(sender, options, settings);
  try {
    const lease = await sessions.lease("use");
    sessions.probeName = await catalog.ensuring("system", "getSystemInfo", () =>
      handshake(sender, lease.session.id),
    );
    lease.release();
    return assemble(options, settings, sender, sessions);
  } catch (error) {
    await sessions.close(true).catch(ignore);
    await sender.close();
    throw error;
  }
}

function assemble(
  { host, username, remoteModule }: ConnectOptions,
  settings: Settings,
  sender: Sender,
  sessions: Sessions,
): Client {
  const forced = new AbortController();
  // Every power job that is being watched adds a listener to this signal.
  allowManyListeners(forced.signal);
  const caller = new Caller(sender, sessions);
  const { catalog } = caller;
  const watcher = new JobWatcher(caller, settings.pollMs, forced.signal);
  const power = { caller, watcher, running: new RunningJobs(), forced: forced.signal };
  const reports = new OpenReports(caller);
  const route = createRouter(caller, power, reports);
  const calls = new Set<Promise<unknown>>();
  let closing: Promise<void> | undefined;

  function requireOpen(): void {
    if (closing) throw closedError();
  }

  const call: ClientMethods["call"] = async (
    service,
    operation,
    input = {},
    { sessionParameter, ...options } = {},
  ) => {
    requireOpen();
    const result = catalog.ensuring(service, operation, () => {
      const target = { ...catalog.any(service, operation), sessionParameter };
      if (sessionParameter === undefined || takesSession(target)) return route(target, input, options);
      throw new CcsgError(
        "validation",
        `${service}.${operation} has no parameter "${sessionParameter}" to put the session into.`,
        { service, operation },
      );
    });
    calls.add(result);
    return result.finally(() => calls.delete(result));
  };

  async function shutDown(): Promise<void> {
    await settled(calls, LONGEST_TIMER_MS, forced.signal);
    await power.running.drain(forced.signal);
    const force = forced.signal.aborted;
    forced.abort();
    await sessions.close(force).finally(() => sender.close());
  }

  const managed = [...managedServices(catalog.api.services, call)];

  const client: ClientMethods = {
    services: Object.fromEntries(managed) as ManagedServices,
    apiVersion: catalog.applianceVersion,
    get api() {
      return catalog.api;
    },
    call,
    get runningPowerJobs() {
      return power.running.nodeNames;
    },
    get lastUrlAt() {
      return sessions.lastUrlAt;
    },
    checkUrls: () => sessions.checkUrls(),
    async power(...job) {
      const { error, statuses } = await client.tryPower(...job);
      if (error) throw error;
      return statuses;
    },
    async tryPower(nodeName, operation, options = {}) {
      return catalog.ensuring("node", "setNodePower", async () =>
        closing
          ? resultOf(nodeName, "not started", closedError())
          : runJob(power, nodeName, operation, options),
      );
    },
    reportRecords(filter = {}, options = {}) {
      return reportRecords(reports, filter, options);
    },
    followRecords: (filter = {}, options = {}) => followRecords(client, sessions, filter, options),
    findNode: (name, options = {}) =>
      findExact(
        name,
        (pattern) => call("node", "getNodeByName", { name: pattern }, options) as Promise<NodeData[]>,
      ),
    findConsole: (nodeName, choice = {}) =>
      findConsole(client, signOffName({ username, remoteModule }), nodeName, choice),
    holdConsole: (method, options) =>
      holdConsole(
        { caller, host, keepAliveMs: settings.keepAliveMs, closed: forced.signal },
        method,
        options,
      ),
    url: (parts) => buildUrl(host, parts),
    async withSession(use) {
      requireOpen();
      const lease = await sessions.lease("use");
      try {
        return await use(lease.session.id);
      } catch (error) {
        if (!isKind(error, "fault") || (await lease.session.check()) !== "dead") throw error;
        const { service, operation } = error;
        const message =
          "The session ended while it was lent out. Check what was done, then call withSession again.";
        throw new CcsgError("session", message, { service, operation, cause: error });
      } finally {
        lease.release();
      }
    },
    close({ force = false } = {}) {
      if (force) forced.abort();
      closing ??= shutDown();
      return closing;
    },
    [Symbol.asyncDispose]: () => client.close(),
  };
  // A `then` property would make the client look like a promise.
  const free = managed.filter(([name]) => !(name in client) && name !== "then");
  return Object.assign(client, Object.fromEntries(free) as ManagedServices);
}
