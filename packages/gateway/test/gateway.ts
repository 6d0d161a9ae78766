// Runs a gateway in this process, in front of a simulator.

import { mkdtempSync, rmSync } from "node:fs";
import { request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { startSimulator } from "@ccsg/simulator";
import { followAppliance } from "@ccsg/snapshots";
import { afterAll, expect, onTestFinished, vi } from "vitest";
import { startGateway } from "../src/gateway.js";
import { Log } from "../src/log.js";

export const ADMIN = "admin:simulated";
export const NODE_1 = { name: "node-1" };
export const basic = (login) => `Basic ${Buffer.from(login).toString("base64")}`;
export const until = (check) => vi.waitFor(check, { timeout: 120_000, interval: 10 });

const person = (name) => ({ name, password: `${name}'s pässword`, groups: ["CC Users"] });
export const [ANN, BOB] = ["ann", "bob"].map((name) => `${name}:${person(name).password}`);

/** Starts a simulator to open gateways on. Its state outlives a test, so each test uses its own nodes. */
export async function simulate(options = {}, onEnd = afterAll) {
  const cache = mkdtempSync(join(tmpdir(), "ccsg-gateway-"));
  onEnd(() => rmSync(cache, { recursive: true }));
  const environment = { env: { ...process.env, XDG_CACHE_HOME: cache } };
  const calls = [];
  /** Replacement answers, by operation. If one returns nothing, the simulator answers. */
  const answers = {};
  const sim = await startSimulator({
    powerJobMs: 20,
    inventory: { users: [person("ann"), person("bob")] },
    respond(_service, { name }, input) {
      calls.push({ name, input });
      const result = answers[name]?.(input);
      return result === undefined ? undefined : { result };
    },
    ...options,
  });
  onEnd(() => sim.close());
  const connection = { host: sim.host, port: sim.port, tls: sim.tls, pollMs: 5, retries: 0 };
  const followed = await followAppliance({ ...connection, environment });
  const called = (name) => calls.filter((call) => call.name === name).map(({ input }) => input);
  const signedOn = () => [...sim.appliance.sessions.values()].map(({ userName }) => userName).sort();

  async function open({ connection: more, ...settings } = {}) {
    calls.length = 0;
    for (const name of Object.keys(answers)) delete answers[name];
    sim.appliance.clearInjections();
    const log = [];
    const gateway = await startGateway({
      connection: { ...connection, ...more },
      followed,
      listen: { host: "127.0.0.1", port: 0 },
      log: new Log((line) => log.push(line)),
      ...settings,
    });
    onTestFinished(() => gateway.close());
    return { ...gateway, ...callerOf(gateway.url), log };
  }
  return { connection, appliance: sim.appliance, answers, called, signedOn, open };
}

export function callerOf(url) {
  /** Sends a request, and resolves when the reply's headers have come. */
  const begin = (path, { login = ADMIN, body, headers, ...options } = {}) =>
    new Promise((resolve, reject) => {
      const all = {
        ...(login && { authorization: basic(login) }),
        "content-type": "application/json",
        ...headers,
      };
      const method = body === undefined ? "GET" : "POST";
      request(url + path, { method, headers: all, agent: false, ...options }, resolve)
        .on("error", reject)
        .end(body);
    });

  async function send(path, options) {
    const response = await begin(path, options);
    const { statusCode: status, headers } = response;
    const body = await text(response);
    return {
      status,
      headers,
      body: /[/+]json/.test(headers["content-type"]) && body ? JSON.parse(body) : body,
    };
  }
  const post = (path, json = {}, options = {}) =>
    send(`/v1/${path}`, { body: JSON.stringify(json), ...options });
  const read = (login, options) => post("node/getNodeByName", NODE_1, { login, ...options });
  return { begin, send, post, read };
}

/** Sends a request, and hangs up once the check in `reached` passes. */
export async function abandon({ post, send }, path, input, reached = () => {}, more = {}) {
  const caller = new AbortController();
  const reply = post(path, input, { signal: caller.signal, ...more });
  await send("/healthz");
  await send("/healthz");
  await until(reached);
  caller.abort();
  await expect(reply).rejects.toThrow("aborted");
  await send("/healthz");
}

/** Makes a `fetch` for the gateway that holds back one operation's requests until `release` is called. */
export function holding(operation) {
  const held = [];
  let release = () => {};
  const released = new Promise((resolve) => {
    release = resolve;
  });
  const onward = async (url, init) => {
    if (String(init.body).includes(`:${operation}`)) {
      held.push(init);
      await released;
    }
    return fetch(url, init);
  };
  return { connection: { fetch: onward }, held, release };
}

/** Moves `Date` forward and stops it there. Timers keep running. */
export function skip(ms) {
  vi.setSystemTime(Date.now() + ms);
  onTestFinished(() => vi.useRealTimers());
}
