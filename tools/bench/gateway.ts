// Starts the built gateway in a process of its own, and calls it.

import { fork } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { type IncomingMessage, request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { json } from "node:stream/consumers";
import { type Call, checked, SERVER } from "./callers.js";

const TELL_MEMORY =
  'data:text/javascript,process.on("message",()=>process.send(process.resourceUsage().maxRSS)).on("disconnect",()=>process.exit())';

interface Started {
  send(path: string, input?: object): Promise<IncomingMessage>;
  peakMiB(): Promise<number>;
}

async function start(): Promise<Started> {
  const folder = mkdtempSync(join(tmpdir(), "ccsg-bench-"));
  process.on("exit", () => rmSync(folder, { recursive: true }));
  const pem = join(folder, "both.pem");
  writeFileSync(pem, `${SERVER.cert}\n${SERVER.key}`);
  const flags = {
    host: "127.0.0.1",
    port: SERVER.port,
    cert: pem,
    key: pem,
    "server-cert": pem,
    listen: "127.0.0.1:0",
  };
  const args = Object.entries(flags).map(([name, value]) => `--${name}=${value}`);
  const child = fork("packages/gateway/dist/bin.mjs", args, {
    execArgv: ["--import", TELL_MEMORY],
    env: { XDG_CACHE_HOME: folder, XDG_CONFIG_HOME: folder },
    stdio: ["ignore", "pipe", "ignore", "ipc"],
  });
  const url = String(await once(child.stdout as Readable, "data")).trim();
  return {
    async send(path, input) {
      const options = {
        method: input ? "POST" : "GET",
        auth: "admin:secret",
        headers: { "content-type": "application/json" },
      };
      const [response] = await once(
        request(`${url}/v1/${path}`, options).end(JSON.stringify(input)),
        "response",
      );
      if (response.statusCode !== 200) throw new Error(JSON.stringify(await json(response)));
      return response;
    },
    async peakMiB() {
      child.send("memory");
      return (await once(child, "message"))[0] / 1024;
    },
  };
}

export async function throughGateway(work: string): Promise<Call> {
  const { send } = await start();
  const [path, input] =
    work === "nodes" ? ["node/getNodeByName", { name: "plain" }] : ["system/getSystemInfo", {}];
  return checked(work, async () => json(await send(path, input)));
}

/** Streams a report of `size` records, and returns the time and the gateway's peak memory. */
export async function streamReport(size: string): Promise<number[]> {
  const { send, peakMiB } = await start();
  const since = performance.now();
  let lines = 0;
  for await (const chunk of await send(`report?userName=${size}`))
    for (let at = chunk.indexOf(10); at >= 0; at = chunk.indexOf(10, at + 1)) lines++;
  if (lines !== Number(size)) throw new Error(`Got ${lines} of ${size} records.`);
  return [performance.now() - since, await peakMiB()];
}
