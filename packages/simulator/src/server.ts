import { once } from "node:events";
import { createServer as createHttpServer, type IncomingMessage, type ServerResponse } from "node:http";
import { createServer as createHttpsServer } from "node:https";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import { SOAP_CONTENT_TYPE } from "@ccsg/runtime/server";
import { parseAddress } from "@ccsg/runtime/toolkit";
import { type Appliance, type ApplianceOptions, createAppliance } from "./appliance.js";
import { makeIdentity } from "./certificates.js";

export interface SimulatorOptions extends ApplianceOptions {
  /** @defaultValue "127.0.0.1" */
  readonly host?: string | undefined;
  /** By default, free ports. */
  readonly port?: number | undefined;
  readonly wsdlPort?: number | undefined;
}

export interface Simulator {
  readonly host: string;
  readonly port: number;
  readonly wsdlPort: number;
  readonly username: string;
  readonly password: string;
  /** In PEM. */
  readonly tls: { readonly cert: string; readonly key: string; readonly serverCertificate: string };
  readonly appliance: Appliance;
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

/** Starts a mutual-TLS port for calls and a plain one for WSDL, with new certificates. */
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
