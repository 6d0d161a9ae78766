// Answers with prepared bytes, in a process of its own, so that its work is not measured.

import { createServer } from "node:https";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { services } from "@ccsg/client";
import { SOAP_CONTENT_TYPE, sampleResult, writeReply } from "@ccsg/runtime/server";
import { startSimulator } from "@ccsg/simulator";
import { makeIdentity } from "../../packages/simulator/src/certificates.js";
import { envelope, indented, nodes, records, report } from "./replies.js";

const CHUNK_BYTES = 4096;

// The server and the client use the same certificate and key.
const { cert, key } = await makeIdentity("both");

const operations = services.flatMap((service) => service.operations);

function replyTo(request: string): string {
  const name = /Body>\s*<(?:\w+:)?(\w+)/.exec(request)?.[1];
  const operation = operations.find((each) => each.name === name);
  if (!operation) throw new Error(`There is no operation ${name}.`);
  const argument = (element: string): number => Number(new RegExp(`${element}>(\\d+)`).exec(request)?.[1]);
  const reply = (content: string): string => {
    const xml = envelope(`${name}Response`, operation.reply?.element?.namespace ?? "", content);
    // The caller chooses another spelling through the report's ID or the node's name.
    if (request.includes(">indented<")) return indented(xml);
    // The decoder's short path declines an item that has a comment in it.
    return request.includes(">declined<") ? xml.replaceAll("</result>", "<!---->$&") : xml;
  };

  if (name === "getNodeByName") return reply(nodes(5000));
  // The user name carries the size of the report.
  if (name === "runReport") return reply(report(argument("String_4"), argument("Integer_8")));
  if (name === "getReportRecords")
    return reply(records("result", argument("Integer_4"), argument("Integer_3") === 0));
  return writeReply(operation, sampleResult(operation)).body;
}

const replies = new Map<string, Buffer>();
const server = createServer({ cert, key, ca: cert, requestCert: true }, async (request, response) => {
  // The WSDL answers 404, so the gateway uses the newest snapshot.
  if (request.method === "GET") return void response.writeHead(404).end();
  const xml = await text(request);
  const question = xml.replace(/<Integer_3>[1-9]\d*/, "");
  const body = replies.get(question) ?? Buffer.from(replyTo(xml));
  replies.set(question, body);
  response.writeHead(200, { "content-type": SOAP_CONTENT_TYPE });
  // Java announces no length. Each chunk is written by itself, and so is a TLS record of its own.
  for (let at = 0; at + CHUNK_BYTES < body.length; at += CHUNK_BYTES)
    await new Promise((written) => response.write(body.subarray(at, at + CHUNK_BYTES), written));
  response.end(body.subarray(body.length - 1 - ((body.length - 1) % CHUNK_BYTES)));
});
// The benchmarks of whole commands use simulators, because a command needs a WSDL to cache.
const [simulator, mediumSite, largeSite] = await Promise.all(
  [100, 5000, 20_000].map(async (count) => {
    const { appliance: _appliance, close: _close, ...settings } = await startSimulator({ nodes: count });
    return settings;
  }),
);

server.listen(0, "127.0.0.1", () =>
  process.send?.({
    port: (server.address() as AddressInfo).port,
    cert,
    key,
    simulator,
    mediumSite,
    largeSite,
  }),
);
process.on("disconnect", () => process.exit());
