import { once } from "node:events";
import { createServer } from "node:http";
import { createRequire } from "node:module";

const { runServer } = createRequire(import.meta.url)("verdaccio");

/** A verdaccio on loopback. It has no uplinks, so nothing that reaches it can go further. */
export async function startRegistry(folder: string) {
  const configPath = `${folder}/config.yaml`;
  const verdaccio = await runServer({
    configPath,
    self_path: configPath,
    storage: `${folder}/storage`,
    uplinks: {},
    packages: { "**": { access: "$all", publish: "$all" } },
    log: { level: "fatal" },
  });
  const server = createServer((request, response) => {
    if (registry.diesAt?.(request)) registry.dead = true;
    if (registry.dead) request.socket.destroy();
    else verdaccio.emit("request", request, response);
  });
  // On a busy machine, npm can reuse a connection just as the default would close it.
  server.keepAliveTimeout = 0;
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${server.address().port}/`;
  const registry = {
    url,
    /** While this is set, every connection is dropped. */
    dead: false,
    diesAt: undefined,
    npmrc: (scope) => `${scope}:registry=${url}\n${url.slice("http:".length)}:_authToken=none\n`,
    /** What the registry has of a package, if anything. */
    async packument(name) {
      const response = await fetch(url + name.replace("/", "%2f"), { headers: { connection: "close" } });
      const body = await response.json();
      return response.status === 404 ? undefined : body;
    },
    close: () => void server.close().closeAllConnections(),
  };
  return registry;
}
