import { execFileSync, fork } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";

const server = fork("tools/bench/server.ts");
const [address] = await once(server, "message");
const scratch = mkdtempSync(join(tmpdir(), "ccsg-bench-"));

const node = (args: string[], cwd = "."): string =>
  execFileSync(process.execPath, args, {
    cwd,
    encoding: "utf8",
    env: { ...process.env, BENCH_SERVER: JSON.stringify(address) },
  });
const worker = (...args: string[]): [number, number] =>
  JSON.parse(node(["--import", "tsx", "tools/bench/worker.ts", ...args]));

function medianMs(runs: number, work: (run: number) => void): number {
  const times = Array.from({ length: runs }, (_, run) => {
    const start = performance.now();
    work(run);
    return performance.now() - start;
  });
  return times.sort((a, b) => a - b)[runs >> 1] as number;
}

const row = (work: string, ours: number, peer: number): void =>
  console.log(
    `| ${work} | ${ours.toFixed(ours < 10 ? 2 : 0)} | ${peer.toFixed(peer < 10 ? 2 : 0)} | ${(peer / ours).toFixed(1)}× |`,
  );

try {
  console.log(
    `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n\n| Work | Ours, ms | Peer, ms | Ratio |\n| --- | --- | --- | --- |`,
  );
  const calls = {
    report: "A report of 10,000 records, CPU",
    nodes: "5,000 nodes, CPU",
    small: "A small call over mutual TLS, CPU",
  };
  for (const [work, label] of Object.entries(calls))
    row(label, worker("ours", work)[0], worker("node-soap", work)[0]);

  const load = (script: string, cwd: string): number => medianMs(7, () => node(["-e", script], cwd));
  const bare = load("0", ".");
  const seven =
    'for (const name of ["system", "auth", "device", "node", "user", "logging", "category"]) require("@ccsg/" + name)';
  row(
    "Loading, above bare Node",
    load(seven, "packages/client") - bare,
    load('require("soap")', "tools") - bare,
  );

  const wsdl = readdirSync("wsdl/1.2.0")
    .filter((name) => name.endsWith(".wsdl"))
    .map((name) => `wsdl/1.2.0/${name}`);
  row(
    "Generating seven services",
    medianMs(3, (run) =>
      node(["generators/sdk/dist/bin.mjs", "--api-version", "1.2.0", "--out", join(scratch, `ours-${run}`)]),
    ),
    medianMs(3, (run) =>
      node([
        "--no-warnings",
        "tools/node_modules/wsdl-tsclient/dist/src/cli.js",
        ...wsdl,
        "--quiet",
        "-o",
        join(scratch, `peer-${run}`),
      ]),
    ),
  );

  console.log("\n| Records iterated | Time, ms | Peak memory, MiB |\n| --- | --- | --- |");
  for (const size of [100_000, 1_000_000]) {
    const [time, memory] = worker("ours", "iterate", `${size}`);
    console.log(`| ${size.toLocaleString("en")} | ${time.toFixed(0)} | ${memory.toFixed(0)} |`);
  }
} finally {
  server.disconnect();
  rmSync(scratch, { recursive: true });
}
