import { once } from "node:events";
import { createServer as createHttpServer, type IncomingMessage, type ServerResponse } from "node:http";
import { createServer as createHttpsServer } from "node:https";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import { SOAP_CONTENT_TYPE } from "@ccsg/runtime/server";
import { parseAddress } from "@ccsg/runtime/toolkit";
import { type Appliance, type ApplianceOptions, createAppliance } from "./appliance.js";
import { makeIdentity } from "./certificates.js";

/** The options of {@link startSimulator}: where to listen, and every option of `createAppliance`. */
export interface SimulatorOptions extends ApplianceOptions {
  /** The address to listen on. @defaultValue "127.0.0.1" */
  readonly host?: string | undefined;
  /** The mutual-TLS port, for calls. By default, a free port. */
  readonly port?: number | undefined;
  /** The plain HTTP port, which serves only the WSDL. By default, a free port. */
  readonly wsdlPort?: number | undefined;
}

/** A running simulator. Its `host`, `port`, `tls`, `username` and `password` are what `connect()` needs. */
export interface Simulator {
  readonly host: string;
  /** The mutual-TLS port, for calls. */
  readonly port: number;
  /** The plain HTTP port, which serves only the WSDL. */
  readonly wsdlPort: number;
  /** The name of the SuperUser, the account to sign on with. */
  readonly username: string;
  readonly password: string;
  /** The client certificate that the simulator accepts, its key, and the server's certificate, all in PEM. */
  readonly tls: { readonly cert: string; readonly key: string; readonly serverCertificate: string };
  /** The simulated appliance, through which a test reads state, moves the clock and injects failures. */
  readonly appliance: Appliance;
  /** Stops listening on both ports, and cuts any open connections. */
  close(): Promise<void>;
}

async function serve(
  appliance: Appliance,
  origin: string | undefined,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<unknown> {
  const { pathname } = new URL(request.url ?? "/", "http://host");
  const { files, entries } = appliance.snapshot;
  const service = appliance.services.find(({ path }) => path.split("?")[0] === pathname);
  const send = (status: number, body: string, type = SOAP_CONTENT_TYPE): unknown =>
    response.writeHead(status, { "content-type": type }).end(body);
  const refuse = (status: number, text: string): unknown =>
    send(status, `<h1>${status} ${text}</h1>`, "text/html");
  if (request.method === "GET") {
    const entry = entries.find(({ services }) =>
      services.some(({ portType }) => portType === service?.portType),
    );
    const text = files.get(entry?.file ?? pathname.slice(pathname.lastIndexOf("/") + 1));
    return text
      ? send(200, origin ? text.replaceAll("https://ccsg.invalid:9443", origin) : text)
      : refuse(404, "Not Found");
  }
  if (!service) return refuse(404, "Not Found");
  if (!("encrypted" in request.socket)) return refuse(403, "Forbidden");
  const { "content-type": contentType = "", soapaction } = request.headers;
  const reply = await appliance.answer(service, {
    body: await buffer(request),
    contentType,
    soapAction: soapaction?.toString(),
  });
  return reply === "drop" ? request.socket.destroy() : send(reply.status, reply.body);
}

/**
 * Starts a simulated CC-SG, by default on loopback. It has a mutual-TLS port for calls and a plain HTTP port
 * for the WSDL, and makes new certificates each time. Call `close()` when you are done.
 *
 * @example
 * ```ts
 * import { connect } from "@ccsg/client";
 * import { startSimulator } from "@ccsg/simulator";
 *
 * const sim = await startSimulator({ nodes: 50 });
 * try {
 *   const { host, port, tls, username, password } = sim;
 *   const cc = await connect({ host, port, tls, username, password });
 *   await cc.power("node-1", "power cycle");
 *   await cc.close();
 * } finally {
 *   await sim.close();
 * }
 * ```
 */
export async function startSimulator(options: SimulatorOptions = {}): Promise<Simulator> {
  const { host = "127.0.0.1" } = options;
  const [appliance, own, client] = await Promise.all([
    createAppliance(options),
    makeIdentity("CommandCenter Simulator"),
    makeIdentity("Simulator Client"),
  ]);
  let origin: string | undefined;
  const listener = (request: IncomingMessage, response: ServerResponse): void => {
    serve(appliance, origin, request, response).catch(() => response.destroy());
  };
  const secure = createHttpsServer(
    { ...own, ca: client.cert, requestCert: true, rejectUnauthorized: true },
    listener,
  );
  const plain = createHttpServer(listener);
  const close = async (): Promise<void> => {
    await Promise.all(
      [secure, plain].map((server) => new Promise((closed) => server.close(closed).closeAllConnections())),
    );
  };
  try {
    await once(secure.listen(options.port ?? 0, host), "listening");
    await once(plain.listen(options.wsdlPort ?? 0, host), "listening");
  } catch (error) {
    await close();
    throw error;
  }
  const [port, wsdlPort] = [secure, plain].map((server) => (server.address() as AddressInfo).port) as [
    number,
    number,
  ];
  origin = `https://${parseAddress(host, port).authority}`;
  const { name: username, password } = appliance.superUser;
  return {
    host,
    port,
    wsdlPort,
    username,
    password,
    tls: { ...client, serverCertificate: own.cert },
    appliance,
    close,
  };
}
