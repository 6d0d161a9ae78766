import { validateXML } from "xmllint-wasm";

const ENVELOPE = "http://schemas.xmlsoap.org/soap/envelope/";

/** Extracts a document's schemas, and adds to each the namespace prefixes that it inherits. */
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

/** Returns the errors that libxml2 finds in SOAP messages, given a WSDL and the files that it may import. */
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

/** Works as `libxmlErrors` for one service of a snapshot, whose types may lie in an imported WSDL. */
export function libxmlErrorsIn({ entries, files }, { portType }, messages) {
  const { file } = entries.find(({ services }) => services.some((each) => each.portType === portType));
  const own = [...files].filter(
    ([name]) => name.endsWith(".wsdl") && (name === file || files.get(file).includes(`"${name}"`)),
  );
  const preload = [...files].map(([fileName, contents]) => ({ fileName, contents }));
  return libxmlErrors(own.find(([, text]) => schemasIn(text).length > 0)[1], messages, preload);
}
