import { join } from "node:path";
import { createTransport } from "@ccsg/runtime";
import { readRequest, writeReply } from "@ccsg/runtime/server";
import { describeSet, snapshotFromFiles } from "@ccsg/snapshots";
import { folderWith } from "../folders.js";

/**
 * Returns a WSDL whose operation `echo` takes and returns the element `echo`. The schema starts on line 3.
 */
export function echoWsdl(
  schema,
  { form = "unqualified", portType = "Echo", doc = "", bound = "", more = "" } = {},
) {
  return `<definitions xmlns="http://schemas.xmlsoap.org/wsdl/" xmlns:soap="http://schemas.xmlsoap.org/wsdl/soap/" xmlns:t="urn:t" targetNamespace="urn:t">
<types><schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:t="urn:t" targetNamespace="urn:t" elementFormDefault="${form}">
${schema}
</schema></types>
<message name="m"><part name="p" element="t:echo"/></message>
<portType name="${portType}"><operation name="echo"><documentation>${doc}</documentation><input message="t:m"/><output message="t:m"/></operation></portType>
<binding name="b" type="t:${portType}"><soap:binding style="document" transport="http://schemas.xmlsoap.org/soap/http"/>
<operation name="echo"><input><soap:body use="literal"/>${bound}</input><output><soap:body use="literal"/>${bound}</output></operation></binding>
<service name="s"><port name="p" binding="t:b"><soap:address location="http://elsewhere.invalid/echo"/></port></service>${more}
</definitions>`;
}

export const echoOf = (content) => `<element name="echo"><complexType>${content}</complexType></element>`;

export async function setOf(files, entry = "service.wsdl") {
  const snapshot = await snapshotFromFiles(join(folderWith(files), entry), "1.0.0");
  return { snapshot, ...(await describeSet(snapshot)) };
}

/** Sends one call through both sides of the codec, and returns the XML and what each side read. */
export async function exchange(service, operation, input, result, options = {}) {
  const seen = {};
  const transport = createTransport({
    host: "127.0.0.1",
    strict: true,
    async fetch(_url, init) {
      seen.request = init.body;
      const request = {
        body: Buffer.from(init.body),
        contentType: "text/xml",
        soapAction: init.headers.soapaction,
      };
      const { input, headers } = readRequest(service, request, true);
      const { status, body } = writeReply(operation, result, options.headers && headers);
      Object.assign(seen, { input, reply: body });
      return new Response(body || null, { status, headers: { "content-type": "text/xml" } });
    },
  });
  seen.result = await transport.call(service, operation, input, options);
  return seen;
}
