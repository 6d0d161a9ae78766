import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Server, type Socket } from "node:net";
import { onTestFinished } from "vitest";

/** Listens on loopback until the test ends, and gives the port. */
export async function listen(server: Server, port = 0): Promise<number> {
  const sockets: Socket[] = [];
  // A client that gives up may reset its connection.
  server.on("connection", (socket) => sockets.push(socket.on("error", () => {})));
  await once(server.listen(port, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return (server.address() as AddressInfo).port;
}

/** A port that refuses connections. An outgoing connection holds it, so that no other test can take it. */
export async function closedPort(): Promise<number> {
  const holder = connect({
    host: "127.0.0.1",
    port: await listen(createServer()),
    localAddress: "127.0.0.1",
  });
  await once(holder, "connect");
  holder.on("error", () => {});
  return holder.localPort as number;
}
