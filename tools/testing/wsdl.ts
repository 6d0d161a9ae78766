import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { createTransport } from "@ccsg/runtime";
import { readRequest, writeReply } from "@ccsg/runtime/server";
import { describeSet, snapshotFromFiles } from "@ccsg/snapshots";
import { onTestFinished } from "vitest";
import { validateXML } from "xmllint-wasm";

/** A folder with these files that is removed after the test. */
export function folderWith(files = {}, parent = tmpdir()) {
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, "ccsg test "));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
  return folder;
}

/** A WSDL whose operation `echo` takes and returns the schema's element `echo`. The schema starts on line 3. */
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

const ENVELOPE = "http://schemas.xmlsoap.org/soap/envelope/";

/** A document's schemas, each with the prefixes that it inherits. */
function schemasIn(text) {
  const declarations = /<(?:\w+:)?definitions\b[^>]*>/.exec(text)?.[0].match(/\sxmlns:\w+="[^"]*"/g) ?? [];
  return [...text.matchAll(/<((?:\w+:)?schema)\b([^>]*)>[\s\S]*?<\/\1>/g)].map(([whole, tag, own]) => {
    const inherited = declarations.filter((each) => !own.includes(each.trim().replace(/".*/, "")));
    return {
      namespace: /targetNamespace="([^"]*)"/.exec(own)?.[1],
      contents: whole.replace(tag, () => tag + inherited.join("")),
    };
  });
}

/** What libxml2 finds wrong with SOAP messages, given a WSDL and the files that it may import. */
export async function libxmlErrors(wsdl, messages, preload = []) {
  const schemas = schemasIn(wsdl).map((schema, at) => ({ ...schema, fileName: `inline-${at}.xsd` }));
  const imports = schemas.map(
    ({ namespace, fileName }) =>
      `<import ${namespace ? `namespace="${namespace}"` : ""} schemaLocation="${fileName}"/>`,
  );
  const anything =
    '<complexType><sequence><any minOccurs="0" maxOccurs="unbounded"/></sequence></complexType>';
  const envelope = `<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="${ENVELOPE}" elementFormDefault="qualified">
    ${imports.join("")}
    <element name="Envelope"><complexType><sequence>
      <element name="Header" minOccurs="0">${anything}</element><element name="Body">${anything}</element>
    </sequence></complexType></element></schema>`;
  const { errors } = await validateXML({
    xml: messages.map((contents, at) => ({ fileName: `message-${at}.xml`, contents })),
    schema: [{ fileName: "envelope.xsd", contents: envelope }],
    preload: [...schemas, ...preload],
  });
  return errors.map(({ rawMessage }) => rawMessage);
}

/** The same for one service of a snapshot, whose types may lie in an imported WSDL. */
export function libxmlErrorsIn({ entries, files }, { portType }, messages) {
  const { file } = entries.find(({ services }) => services.some((each) => each.portType === portType));
  const own = [...files].filter(
    ([name]) => name.endsWith(".wsdl") && (name === file || files.get(file).includes(`"${name}"`)),
  );
  const preload = [...files].map(([fileName, contents]) => ({ fileName, contents }));
  return libxmlErrors(own.find(([, text]) => schemasIn(text).length > 0)[1], messages, preload);
}
