import { execFileSync, fork, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { buildSync } from "esbuild";
import { settingsFor } from "./command.js";
import { FLOODS } from "./floods.js";

const { values, positionals: wanted } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: "string", default: "5" } },
});
const ROUNDS = Number(values.rounds);
if (!Number.isInteger(ROUNDS) || ROUNDS < 1) throw new Error("--rounds takes a whole number above zero.");
const WORKER = "tools/dist/bench-worker.mjs";

// The worker is compiled beforehand, as a TypeScript loader would add its own memory to every figure.
buildSync({
  entryPoints: ["tools/bench/worker.ts"],
  outfile: WORKER,
  bundle: true,
  packages: "external",
  format: "esm",
});

const server = fork("tools/bench/server.ts");
const [address] = await once(server, "message");
const scratch = mkdtempSync(join(tmpdir(), "ccsg-bench-"));
const settings = settingsFor(address.simulator, scratch);

const node = (args: string[], cwd = "."): string =>
  execFileSync(process.execPath, args, {
    cwd,
    encoding: "utf8",
    env: { ...process.env, ...settings, BENCH_SERVER: JSON.stringify(address) },
  });
const worker = (...args: string[]): number[] => JSON.parse(node([WORKER, ...args]));

function timed(args: string[], cwd?: string): number[] {
  const start = performance.now();
  node(args, cwd);
  return [performance.now() - start];
}

/**
 * Runs the sides in turn, and returns the lowest of each figure, indexed by figure and then by side. The best
 * round counts, because other work on a machine only ever adds time.
 */
function best(sides: (() => number[])[], rounds = ROUNDS): number[][] {
  const runs = Array.from({ length: rounds }, () => sides.map((side) => side()));
  const lowest = (side: number, figure: number): number =>
    Math.min(...runs.map((run) => run[side]?.[figure] as number));
  return (runs[0]?.[0] ?? []).map((_, figure) => sides.map((_side, side) => lowest(side, figure)));
}

const shown = (value: number | undefined): string => value?.toFixed(value < 10 ? 2 : 0) ?? "";
const line = (...cells: string[]): void => console.log(`| ${cells.join(" | ")} |`);

function heading(...cells: string[]): void {
  console.log();
  line(...cells);
  line(...cells.map(() => "---"));
}

const ratio = (larger: number, smaller: number): string => `${(larger / smaller).toFixed(1)}×`;

function row(work: string, [fetch = 0, node = 0, peer = 0, floor]: number[] = []): void {
  const ours = [fetch, node].map((time) => `${shown(time)} (${ratio(peer, time)})`);
  line(work, ...ours, shown(peer), shown(floor));
}

function tableOfOne(work: string, [ours = 0, peer = 0]: number[] = []): void {
  heading("Whole process", "Ours, ms", "Peer, ms", "Ratio");
  line(work, shown(ours), shown(peer), ratio(peer, ours));
}

const measure = (work: string, spelling = "plain"): number[][] =>
  best(["fetch", "node", "nodeSoap", "floor"].map((side) => () => worker(side, work, spelling)));

function large(label: string, work: string, spelling?: string): void {
  const [wall, cpu] = measure(work, spelling);
  row(label, wall);
  row(`${label}, CPU`, cpu);
}

function loading(): void {
  const seven =
    'for (const name of ["system", "auth", "device", "node", "user", "logging", "category"]) require("@ccsg/" + name)';
  const [[bare = 0, ...sides] = []] = best(
    [
      () => timed(["-e", "0"]),
      () => timed(["-e", seven], "packages/client"),
      () => timed(["-e", 'require("soap")'], "tools"),
    ],
    3 * ROUNDS,
  );
  tableOfOne(
    "Loading seven clients, above bare Node",
    sides.map((time) => time - bare),
  );
}

function generating(): void {
  const wsdl = readdirSync("wsdl/1.2.0")
    .filter((name) => name.endsWith(".wsdl"))
    .map((name) => `wsdl/1.2.0/${name}`);
  const peer = ["--no-warnings", "tools/node_modules/wsdl-tsclient/dist/src/cli.js", ...wsdl, "--quiet"];
  const emptyFolder = (): string => mkdtempSync(join(scratch, "out-"));
  const [times] = best([
    () => timed(["generators/sdk/dist/bin.mjs", "--api-version", "1.2.0", "--out", emptyFolder()]),
    () => timed([...peer, "-o", emptyFolder()]),
  ]);
  tableOfOne("Generating seven packages", times);
}

function command(): void {
  const nodes = ["packages/cli/dist/bin.mjs", "nodes"];
  const cold = (): number[] => {
    rmSync(join(scratch, "ccsg"), { recursive: true, force: true });
    return timed(nodes);
  };
  const help = (): number[] => timed(["packages/cli/dist/bin.mjs", "--help"]);
  heading("Whole process", "Time, ms", "Against bare Node");
  const [times = []] = best([() => timed(["-e", "0"]), help, cold, () => timed(nodes)], 3 * ROUNDS);
  const labels = [
    "Bare Node",
    "`ccsg --help`",
    "`ccsg nodes`, 100 nodes, cold cache",
    "`ccsg nodes`, 100 nodes, warm cache",
  ];
  for (const [at, time] of times.entries()) line(labels[at] ?? "", shown(time), ratio(time, times[0] ?? 0));
}

/** Runs a process, and returns its time and its peak memory in MiB. */
function withPeak(args: string[], variables: Record<string, string>, cwd = "."): number[] {
  const tellPeak =
    'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ["--import", tellPeak, ...args], {
    cwd,
    env: { ...process.env, ...variables },
    stdio: ["ignore", "ignore", "pipe"],
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(`${args.join(" ")} failed: ${stderr}`);
  return [performance.now() - start, Number(stderr.trim().split("\n").at(-1)) / 1024];
}

function scale(): void {
  const env = settingsFor(address.largeSite, mkdtempSync(join(scratch, "large-")));
  heading("Whole process, 20,000 nodes", "Time, ms", "Peak memory, MiB");
  for (const args of ["power status *", "power off node-1 --dry-run"]) {
    const figures = withPeak(["packages/cli/dist/bin.mjs", ...args.split(" ")], env);
    line(`\`ccsg ${args.replace("*", "'*'")}\``, ...figures.map(shown));
  }
}

function recording(): void {
  heading(
    "Whole process",
    "`ccsg record`, ms",
    "Peak memory, MiB",
    "Starting its twin, ms",
    "Peak memory, MiB",
  );
  const start =
    'const sim = await (await import("@ccsg/simulator")).startSimulator({ recording: process.argv[1] }); await sim.close()';
  for (const [site, label] of [
    [address.mediumSite, "5,000 nodes"],
    [address.largeSite, "20,000 nodes"],
  ]) {
    const home = mkdtempSync(join(scratch, "site-"));
    const [folder, env] = [join(home, "recording"), settingsFor(site, home)];
    const record = (): number[] => {
      rmSync(folder, { recursive: true, force: true });
      return withPeak(["packages/cli/dist/bin.mjs", "record", folder], env);
    };
    const twin = (): number[] => withPeak(["--input-type=module", "-e", start, folder], env, "tools");
    const [times = [], memory = []] = best([record, twin], Math.min(3, ROUNDS));
    line(label, ...[times[0], memory[0], times[1], memory[1]].map(shown));
  }
}

function iterating(side = "ours", title = "Records iterated"): void {
  heading(title, "Time, ms", "Peak memory, MiB");
  const sizes = [100_000, 1_000_000];
  const [times, memory] = best(
    sizes.map((size) => () => worker(side, "iterate", `${size}`)),
    Math.min(3, ROUNDS),
  );
  for (const [at, size] of sizes.entries())
    line(size.toLocaleString("en"), shown(times?.[at]), shown(memory?.[at]));
}

function gateway(): void {
  heading("Call", "Direct, ms", "Through the gateway, ms", "Added, ms");
  for (const [work, label] of Object.entries({ small: "A small call", nodes: "5,000 nodes" })) {
    const [[direct = 0, through = 0] = []] = best(
      ["node", "gateway"].map((side) => () => worker(side, work, "plain")),
    );
    line(label, shown(direct), shown(through), shown(through - direct));
  }
  iterating("gateway", "Records through the gateway");
}

function floods(): void {
  heading("Flood, under a heap of 1 GiB", "Outcome", "Time, ms", "Peak memory, MiB");
  for (const name of Object.keys(FLOODS)) {
    const [outcome, time, memory] = JSON.parse(
      node(["--max-old-space-size=1024", WORKER, "ours", "flood", name]),
    );
    line(name, outcome, shown(time), shown(memory));
  }
}

/** The rows of the table that compares our client with node-soap. */
const COMPARED: Record<string, () => void> = {
  report: () => large("A report of 10,000 records", "report"),
  nodes: () => large("5,000 nodes", "nodes"),
  indented() {
    large("The report, indented", "report", "indented");
    large("The nodes, indented", "nodes", "indented");
  },
  declined: () => large("The report, declined by the short path", "report", "declined"),
  small: () => row("A small call over mutual TLS, CPU", measure("small")[1]),
};
const ALL = { ...COMPARED, loading, generating, command, scale, recording, iterating, gateway, floods };

try {
  const unknown = wanted.find((name) => !Object.hasOwn(ALL, name));
  if (unknown) throw new Error(`There is no row "${unknown}". Choose from ${Object.keys(ALL).join(", ")}.`);
  const chosen = Object.entries(ALL).filter(([name]) => wanted.length === 0 || wanted.includes(name));
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
  if (chosen.some(([name]) => name in COMPARED))
    heading("Work", "With fetch, ms", 'With `http: "node"`, ms', "node-soap, ms", "Receiving alone, ms");
  for (const [, run] of chosen) run();
} finally {
  server.disconnect();
  rmSync(scratch, { recursive: true });
}
