// Answers with prepared bytes, in a process of its own, so that its work is not measured.

import { createServer } from "node:https";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { describeSet, openSnapshot } from "@ccsg/generator";
import type { Operation } from "@ccsg/runtime";
import { sampleResult, writeReply } from "@ccsg/runtime/server";
import { makeIdentity } from "../testing/certificates.js";

// One pair serves both ends.
const { cert, key } = makeIdentity("both");

const operations = (await describeSet(await openSnapshot("1.2.0"))).services.flatMap(
  (service) => service.operations,
);
const named = (name: string): Operation => operations.find((each) => each.name === name) as Operation;
const many = (name: string, length: number): object[] => {
  const [item] = sampleResult(named(name)) as object[];
  return Array.from({ length }, () => ({ ...item }));
};
const records = many("getReportRecords", 10_000).map((record) => ({
  ...record,
  recordNumber: null,
  message: "User admin connected to node-17 <KVM> & left",
}));
const results: Record<string, (request: string) => unknown> = {
  getReportRecords: (request) => records.slice(0, Number(/Integer_4>(\d+)/.exec(request)?.[1])),
  getNodeByName: () => many("getNodeByName", 5000),
  // The user name carries the size of the report.
  runReport: (request) => ({
    reportID: "r",
    totalNumberOfRecords: Number(/String_4>(\d+)/.exec(request)?.[1]),
    records: records.slice(0, Number(/Integer_8>(\d+)/.exec(request)?.[1])),
  }),
};

const replies = new Map<string, Buffer>();
const server = createServer(
  { cert, key, ca: cert, requestCert: true, rejectUnauthorized: false },
  async (request, response) => {
    const xml = await text(request);
    const operation = named(/Body>\s*<(?:\w+:)?(\w+)/.exec(xml)?.[1] ?? "");
    const question = xml.replace(/<Integer_3>\d+/, "");
    const body =
      replies.get(question) ??
      Buffer.from(writeReply(operation, results[operation.name]?.(xml) ?? sampleResult(operation)).body);
    replies.set(question, body);
    response
      .writeHead(200, { "content-type": "text/xml; charset=utf-8", "content-length": body.length })
      .end(body);
  },
);
server.listen(0, "127.0.0.1", () =>
  process.send?.({ port: (server.address() as AddressInfo).port, cert, key }),
);
process.on("disconnect", () => process.exit());
