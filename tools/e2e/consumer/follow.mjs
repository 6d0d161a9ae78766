import { readFileSync } from "node:fs";
import { connect } from "@ccsg/client";
import { followAppliance } from "@ccsg/snapshots";

const { env } = process;
const connection = {
  host: env.CCSG_HOST,
  port: Number(env.CCSG_PORT),
  tls: {
    pfx: readFileSync(env.CCSG_PFX),
    passphrase: env.CCSG_PFX_PASSPHRASE,
    serverCertificate: readFileSync(env.CCSG_SERVER_CERT),
  },
};

export const follow = (http = undefined) => followAppliance({ ...connection, http });

export async function firstNode(http = undefined) {
  const followed = await follow(http);
  const account = { username: env.CCSG_USER, password: env.CCSG_PASSWORD };
  const cc = await connect({ ...connection, ...followed, ...account, http });
  const { name } = await cc.findNode("node-1");
  await cc.close();
  return `${followed.source} ${name}`;
}
