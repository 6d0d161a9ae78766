import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { apiVersion, connect } from "@ccsg/client";
import { captureSnapshot, generate } from "@ccsg/generator";
import { startSimulator } from "@ccsg/simulator";

const startDateTime = new Date();
const simulator = await startSimulator({ apiVersion, nodes: 4 });
const { host, port, tls, username, password } = simulator;
const root = mkdtempSync(join(tmpdir(), "ccsg-demo-"));
try {
  console.log(`A simulator is listening on ${host}:${port}.`);
  const snapshot = await captureSnapshot({ host, port, tls, credentials: { username, password } });
  const { set } = await generate({ snapshot, root });
  console.log(`Generated ${set.services.length} packages for API ${set.apiVersion} in a temporary folder.`);

  await using cc = await connect({ host, port, tls, username, password });
  console.log(`\nNodes: ${(await cc.node.getNodeByName()).map(({ name }) => name).join(", ")}`);
  await cc.power("node-1", "power cycle", {
    onProgress: ({ done, total, interfaces }) => {
      const states = interfaces.map(({ state }) => state).join(", ");
      console.log(`Power-cycling node-1: ${done} of ${total} outlets done (${states})`);
    },
  });
  console.log("\nThe log:");
  for await (const { entryDateTime, messageType, message } of cc.reportRecords({ startDateTime })) {
    console.log(`  ${entryDateTime?.toISOString()}  ${messageType?.padEnd(15)} ${message}`);
  }
} finally {
  await simulator.close();
  rmSync(root, { recursive: true });
}
