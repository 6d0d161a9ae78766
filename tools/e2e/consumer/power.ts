import { readFileSync } from "node:fs";
import { apiVersion, connect } from "@acme/ccsg-client";

const { CCSG_HOST = "", CCSG_PORT, CCSG_PFX = "", CCSG_PFX_PASSPHRASE, CCSG_SERVER_CERT = "" } = process.env;

async function main(): Promise<void> {
  const cc = await connect({
    host: CCSG_HOST,
    port: Number(CCSG_PORT),
    tls: {
      pfx: readFileSync(CCSG_PFX),
      passphrase: CCSG_PFX_PASSPHRASE,
      serverCertificate: readFileSync(CCSG_SERVER_CERT),
    },
    username: process.env.CCSG_USER ?? "",
    password: process.env.CCSG_PASSWORD ?? "",
    strict: true,
  });
  const [node] = await cc.node.getNodeByName({ name: "node-1" });
  // Only the captured API has this field.
  node?.rack satisfies string | null | undefined;
  // @ts-expect-error: if the types were lost on the way, this would pass.
  node?.shelf;
  // This program runs several times, and a short job that repeats the last one can pass unseen.
  await cc.power("node-1", "power off");
  const outlets = await cc.power("node-1", "power on", { reasonForAccess: "Test" });
  console.log(apiVersion, node?.name, outlets.length > 0);
  await cc.close();
}

void main();
