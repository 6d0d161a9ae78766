// Takes one measurement of the built packages in a fresh process, and prints its figures as JSON.

import { CALLERS, connectToServer } from "./callers.js";
import { flood } from "./floods.js";
import { streamReport, throughGateway } from "./gateway.js";

const [side = "", work = "", detail = ""] = process.argv.slice(2);

async function iterate(): Promise<number[]> {
  if (side === "gateway") return streamReport(detail);
  const cc = await connectToServer();
  const start = performance.now();
  let count = 0;
  for await (const _ of cc.reportRecords({ userName: detail })) count++;
  if (count !== Number(detail)) throw new Error(`Got ${count} of ${detail} records.`);
  return [performance.now() - start, process.resourceUsage().maxRSS / 1024];
}

/** Returns the mean wall and CPU time of a call, after a warm-up of as many calls as are measured. */
async function repeat(): Promise<number[]> {
  const call = await (side === "gateway" ? throughGateway(work) : CALLERS[side]?.(work, detail));
  if (!call) throw new Error(`There is no side "${side}".`);
  const times = work === "small" ? 3000 : 5;
  for (let round = 0; round < times; round++) await call();
  const [wall, cpu] = [performance.now(), process.cpuUsage()];
  for (let round = 0; round < times; round++) await call();
  const { user, system } = process.cpuUsage(cpu);
  return [(performance.now() - wall) / times, (user + system) / 1000 / times];
}

console.log(
  JSON.stringify(await (work === "iterate" ? iterate() : work === "flood" ? flood(detail) : repeat())),
);
process.exit();
