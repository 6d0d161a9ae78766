// Makes the benchmark's calls for each side of the comparison. Only the side that is measured gets loaded.

import { Agent, request } from "node:https";
import type { Client, ConnectOptions } from "@ccsg/client";

type Http = ConnectOptions["http"];
export type Call = () => Promise<unknown>;

export const SERVER: { port: number; cert: string; key: string } = JSON.parse(process.env.BENCH_SERVER ?? "");
const { port, cert, key } = SERVER;
const url = `https://127.0.0.1:${port}/`;

/** The calls to measure. `String_2`, the argument after the session's ID, chooses the reply's spelling. */
const WORK: Record<string, { service: string; operation: string; input: object; items?: number }> = {
  report: {
    service: "Logging",
    operation: "getReportRecords",
    input: { String_1: "s", String_2: "", Integer_3: 0, Integer_4: 10_000 },
    items: 10_000,
  },
  nodes: {
    service: "Node",
    operation: "getNodeByName",
    input: { String_1: "s", String_2: "" },
    items: 5000,
  },
  small: { service: "System", operation: "getSystemInfo", input: { String_1: "s" } },
};

/** Wraps a call so that it throws unless the whole reply came. A side that returned less would look fast. */
export const checked =
  (work: string, call: Call): Call =>
  async () => {
    const result = await call();
    if (!result || (result as unknown[]).length !== WORK[work]?.items)
      throw new Error(`${work} is not whole.`);
  };

export async function connectToServer(http?: Http): Promise<Client> {
  const { connect } = await import("@ccsg/client");
  const tls = { cert, key, serverCertificate: cert };
  return connect({ http, host: "127.0.0.1", port, tls, username: "admin", password: "secret", strict: true });
}

async function ours(http: Http, work: string, spelling: string): Promise<Call> {
  const cc = await connectToServer(http);
  const calls: Record<string, Call> = {
    report: () =>
      cc.logging.getReportRecords({ reportID: spelling, startingAtRecord: 0, numberOfRecords: 10_000 }),
    nodes: () => cc.node.getNodeByName({ name: spelling }),
    small: () => cc.system.getSystemInfo(),
  };
  return checked(work, calls[work] as Call);
}

async function nodeSoap(work: string, spelling: string): Promise<Call> {
  const { service, operation, input } = WORK[work] ?? {};
  const { createClientAsync } = await import("soap");
  const client = await createClientAsync(`wsdl/1.2.0/${service}ManagementService.wsdl`, { endpoint: url });
  const httpsAgent = new Agent({ cert, key, keepAlive: true, rejectUnauthorized: false });
  const spelled = input && "String_2" in input ? { ...input, String_2: spelling } : input;
  const options = { httpsAgent, forever: true, proxy: false };
  return checked(work, async () => (await client[`${operation}Async`](spelled, options))[0].result);
}

/** Makes a call that only receives the reply, with `node:https`, and does not decode it. */
async function floor(work: string, spelling: string): Promise<Call> {
  const agent = new Agent({ cert, key, keepAlive: true, rejectUnauthorized: false });
  const body = `<Body><${WORK[work]?.operation}><String_2>${spelling}</String_2><Integer_3>0</Integer_3><Integer_4>10000</Integer_4>`;
  return () =>
    new Promise((resolve, reject) => {
      request(url, { method: "POST", agent }, (response) => response.on("end", resolve).resume())
        .on("error", reject)
        .end(body);
    });
}

export const CALLERS: Readonly<Record<string, (work: string, spelling: string) => Promise<Call>>> = {
  fetch: (work, spelling) => ours("fetch", work, spelling),
  node: (work, spelling) => ours("node", work, spelling),
  nodeSoap,
  floor,
};
