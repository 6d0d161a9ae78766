// One measurement in a fresh process, on the built packages. Prints its figures as JSON.

import { Agent } from "node:https";

const [side, work = "", size] = process.argv.slice(2);
const { port, cert, key } = JSON.parse(process.env.BENCH_SERVER ?? "") as {
  port: number;
  cert: string;
  key: string;
};

type Calls = Record<string, () => Promise<unknown>>;

async function ours() {
  const { connect } = await import("@ccsg/client");
  return connect({
    host: "127.0.0.1",
    port,
    tls: { cert, key, serverCertificate: cert },
    username: "admin",
    password: "secret",
  });
}

async function ourCalls(): Promise<Calls> {
  const cc = await ours();
  return {
    report: () =>
      cc.logging.getReportRecords({ reportID: "r", startingAtRecord: 0, numberOfRecords: 10_000 }),
    nodes: () => cc.node.getNodeByName({ name: "*" }),
    small: () => cc.system.getSystemInfo({}),
  };
}

async function nodeSoapCalls(): Promise<Calls> {
  const soap = await import("soap");
  const httpsAgent = new Agent({ cert, key, keepAlive: true, rejectUnauthorized: false });
  const call = async (service: string, operation: string, input: object) => {
    const client = await soap.createClientAsync(`wsdl/1.2.0/${service}ManagementService.wsdl`, {
      endpoint: `https://127.0.0.1:${port}/`,
    });
    return () => client[`${operation}Async`](input, { httpsAgent, forever: true, proxy: false });
  };
  return {
    report: await call("Logging", "getReportRecords", {
      String_1: "s",
      String_2: "r",
      Integer_3: 0,
      Integer_4: 10_000,
    }),
    nodes: await call("Node", "getNodeByName", { String_1: "s", String_2: "*" }),
    small: await call("System", "getSystemInfo", { String_1: "s" }),
  };
}

if (work === "iterate") {
  const cc = await ours();
  const start = performance.now();
  let count = 0;
  for await (const _ of cc.reportRecords({ userName: size })) count++;
  if (count !== Number(size)) throw new Error(`Got ${count} of ${size} records.`);
  console.log(JSON.stringify([performance.now() - start, process.resourceUsage().maxRSS / 1024]));
} else {
  const call = (await (side === "ours" ? ourCalls() : nodeSoapCalls()))[work] as () => Promise<unknown>;
  const times = work === "small" ? 1500 : 3;
  for (let round = 0; round < times; round++) await call();
  const start = process.cpuUsage();
  for (let round = 0; round < times; round++) await call();
  const { user, system } = process.cpuUsage(start);
  console.log(JSON.stringify([(user + system) / 1000 / times]));
}
process.exit();
