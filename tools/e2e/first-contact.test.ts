import { readFileSync } from "node:fs";
import { join } from "node:path";
import { startSimulator } from "@ccsg/simulator";
import { expect, onTestFinished, test } from "vitest";
import { writeFirmware } from "../testing/appliance/firmware.js";
import { commitAll, ownClone } from "./clone.js";
import { scratchFolders, sh } from "./shell.js";

const folderWith = scratchFolders();

const PROGRAM = `
import { readFileSync } from "node:fs";
import { connect } from "./packages/client/dist/index.mjs";
const { env } = process;
const [cert, key, serverCertificate] = [env.CCSG_CERT, env.CCSG_KEY, env.CCSG_SERVER_CERT].map((file) => readFileSync(file));
const tls = { cert, key, serverCertificate };
const cc = await connect({ host: env.CCSG_HOST, port: +env.CCSG_PORT, tls, username: env.CCSG_USER, password: env.CCSG_PASSWORD });
await cc.power("node-1", "power cycle");
for await (const { nodeName } of cc.reportRecords({ messageType: "Power", startDateTime: new Date(0) })) console.log(nodeName);
await cc.close();`;

test("after a capture from an appliance that differs, the owner's checkout passes every check", async () => {
  const simulator = await startSimulator({ snapshot: writeFirmware(folderWith()), powerJobMs: 50 });
  onTestFinished(() => simulator.close());
  const tls = folderWith(simulator.tls);
  const appliance = {
    CCSG_HOST: simulator.host,
    CCSG_PORT: `${simulator.port}`,
    CCSG_CERT: join(tls, "cert"),
    CCSG_KEY: join(tls, "key"),
    CCSG_SERVER_CERT: join(tls, "serverCertificate"),
    CCSG_USER: simulator.username,
    CCSG_PASSWORD: simulator.password,
  };
  const clone = await ownClone(folderWith());
  await sh(clone, 'pnpm gen --host "$CCSG_HOST"', appliance);
  expect(JSON.parse(readFileSync(join(clone, "wsdl/1.2.0/manifest.json"), "utf8")).origin).toBe("captured");
  await commitAll(clone, "Capture");

  for (const check of ["lint", "typecheck", "gen --check", "build", "vitest run", "demo"])
    await sh(clone, `pnpm ${check}`);
  expect(await sh(clone, "pnpm test:compat --reporter=verbose")).toContain("set captured 1.2.0 works whole");
  expect(await sh(clone, "git status --porcelain")).toBe("");

  expect(await sh(clone, 'node --input-type=module -e "$PROGRAM"', { ...appliance, PROGRAM })).toContain(
    "node-1",
  );
  expect(simulator.appliance.sessions.size).toBe(0);
});
