import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Simulator } from "@ccsg/simulator";

/**
 * Returns the variables with which the built `ccsg` reaches a simulator. Its files and cache go in `folder`.
 */
export function settingsFor(
  { host, port, tls, username, password }: Simulator,
  folder: string,
): Record<string, string> {
  for (const [name, text] of Object.entries(tls)) writeFileSync(join(folder, name), text);
  return {
    XDG_CACHE_HOME: folder,
    XDG_CONFIG_HOME: folder,
    CCSG_HOST: `${host}:${port}`,
    CCSG_CERT: join(folder, "cert"),
    CCSG_KEY: join(folder, "key"),
    CCSG_SERVER_CERT: join(folder, "serverCertificate"),
    CCSG_USER: username,
    CCSG_PASSWORD: password,
  };
}
