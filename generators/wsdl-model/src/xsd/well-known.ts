import { XSD } from "../namespaces.js";

const XMIME = "http://www.w3.org/2005/05/xmlmime";
const ADDRESSING = "http://www.w3.org/2005/08/addressing";

const LAX = 'namespace="##other" processContents="lax"';
const OPEN = `<any ${LAX} minOccurs="0" maxOccurs="unbounded"/>`;

const textWith = (name: string, base: string, attributes: string): string =>
  `<complexType name="${name}"><simpleContent><extension base="${base}">${attributes}</extension></simpleContent></complexType>`;
const anything = (name: string): string =>
  `<complexType name="${name}"><sequence>${OPEN.replace("##other", "##any")}</sequence><anyAttribute ${LAX}/></complexType>`;

const DECLARATIONS = new Map([
  [
    XMIME,
    `<attribute name="contentType"><simpleType><restriction base="string"><minLength value="3"/></restriction></simpleType></attribute>
    <attribute name="expectedContentTypes" type="string"/>
    ${["base64Binary", "hexBinary"].map((name) => textWith(name, name, '<attribute ref="own:contentType"/>')).join("")}`,
  ],
  [
    "http://ws-i.org/profiles/basic/1.1/xsd",
    '<simpleType name="swaRef"><restriction base="anyURI"/></simpleType>',
  ],
  [
    ADDRESSING,
    `<element name="EndpointReference" type="own:EndpointReferenceType"/>
    <complexType name="EndpointReferenceType"><sequence>
      <element name="Address" type="own:AttributedURIType"/>
      <element name="ReferenceParameters" type="own:ReferenceParametersType" minOccurs="0"/>
      <element name="Metadata" type="own:MetadataType" minOccurs="0"/>${OPEN}
    </sequence><anyAttribute ${LAX}/></complexType>
    ${textWith("AttributedURIType", "anyURI", `<anyAttribute ${LAX}/>`)}
    ${anything("ReferenceParametersType")}${anything("MetadataType")}`,
  ],
]);

/**
 * Returns a built-in schema for a namespace that Java stacks import from w3.org or ws-i.org. Those hosts are
 * never contacted. The schema has only the parts that the stacks use.
 */
export function wellKnownSchema(namespace: string): string | undefined {
  const declarations = DECLARATIONS.get(namespace);
  return (
    declarations &&
    `<schema xmlns="${XSD}" xmlns:own="${namespace}" targetNamespace="${namespace}" elementFormDefault="qualified">${declarations}</schema>`
  );
}
