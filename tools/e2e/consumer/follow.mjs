import { readFileSync } from "node:fs";
import { connect } from "@ccsg/client";
import { followAppliance } from "@ccsg/snapshots";

export async function firstNode(http = undefined) {
  const { env } = process;
  const connection = {
    http,
    host: env.CCSG_HOST,
    port: Number(env.CCSG_PORT),
    tls: {
      pfx: readFileSync(env.CCSG_PFX),
      passphrase: env.CCSG_PFX_PASSPHRASE,
      serverCertificate: readFileSync(env.CCSG_SERVER_CERT),
    },
  };
  const followed = await followAppliance(connection);
  const cc = await connect({
    ...connection,
    ...followed,
    username: env.CCSG_USER,
    password: env.CCSG_PASSWORD,
  });
  const { name } = await cc.findNode("node-1");
  await cc.close();
  return `${followed.source} ${name}`;
}
