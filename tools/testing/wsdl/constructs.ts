import { echoOf } from "./echo.js";

const element = (name, type = "string", more = "") => `<element name="${name}" type="${type}" ${more}/>`;
const sequence = (...parts) => `<sequence>${parts.join("")}</sequence>`;
const MANY = 'minOccurs="0" maxOccurs="unbounded"';
const restricted = (name, base, facets) =>
  `<simpleType name="${name}"><restriction base="${base}">${facets}</restriction></simpleType>`;
const BUILTINS =
  "boolean decimal float double base64Binary hexBinary byte short int long unsignedByte unsignedShort unsignedInt unsignedLong integer positiveInteger negativeInteger nonNegativeInteger nonPositiveInteger dateTime date time gYear gYearMonth gMonth gMonthDay gDay duration token normalizedString anyURI language Name NCName NMTOKEN NMTOKENS QName";

/** Small schemas, each with a value, the XML that it has to become, and values that it refuses. */
export const CONSTRUCTS = {
  "built-in types": {
    schema: echoOf(sequence(...BUILTINS.split(" ").map((type) => element(type, type, 'minOccurs="0"')))),
    value: { hexBinary: new Uint8Array([1, 255]), long: 9007199254740993n },
    xml: "<hexBinary>01ff</hexBinary><long>9007199254740993</long>",
    invalid: [{ byte: 128 }, { date: "2023-02-29" }],
  },
  "qualified elements, references and attributes": {
    form: "qualified",
    schema: `${element("shared", "int")}<attributeGroup name="g"><attribute name="id" type="int" use="required"/></attributeGroup>${echoOf(
      `${sequence(element("id"), '<element ref="t:shared"/>', element("local", "int", 'form="unqualified"'))}<attributeGroup ref="t:g"/>`,
    )}`,
    value: { id: "x", shared: 1, local: 2, id_2: 3 },
    xml: '<t:echo id="3"><t:id>x</t:id><t:shared>1</t:shared><local>2</local>',
    invalid: [{ id: "x", shared: 1, local: 2 }],
  },
  "choice and named groups": {
    schema: `<group name="pair">${sequence(element("b"), element("c"))}</group>${echoOf(`<choice>${element("a")}<group ref="t:pair"/></choice>`)}`,
    value: { c: "2", b: "1" },
    xml: "<b>1</b><c>2</c>",
    invalid: [{}, { b: "1" }, { a: "0", b: "1", c: "2" }],
  },
  "a repeating choice": {
    schema: echoOf(`<choice ${MANY}>${element("a")}${element("b", "int")}</choice>`),
    value: { $items: [{ b: 1 }, { a: "x" }, { a: "y" }, { b: 2 }] },
    xml: "<b>1</b><a>x</a><a>y</a><b>2</b>",
    invalid: [{ $items: [{ a: "x", b: 1 }] }],
  },
  "all, and awkward names": {
    schema: `<complexType name="Date">${sequence(element("Error"))}</complexType><complexType name="date"/>${echoOf(
      `<all>${element("__proto__")}${element("constructor", "int", 'minOccurs="0"')}${element("class", "t:Date")}${element("Class", "t:date")}${element("a-b", "dateTime", 'minOccurs="0"')}</all>`,
    )}`,
    value: JSON.parse('{"class":{"Error":"e"},"Class":{},"__proto__":"p"}'),
    xml: "<__proto__>p</__proto__><class><Error>e</Error></class><Class/>",
    invalid: [{ class: { Error: "e" }, Class: {} }],
  },
  "extension, xsi:type and recursion": {
    schema: `<complexType name="Shape" abstract="true">${sequence(element("id", "int"))}</complexType>
      <complexType name="Group"><complexContent><extension base="t:Shape">${sequence(element("child", "t:Shape", MANY))}</extension></complexContent></complexType>${echoOf(sequence(element("shape", "t:Shape")))}`,
    value: { shape: { $type: "Group", child: [], id: 1 } },
    xml: '<shape xsi:type="t:Group"><id>1</id></shape>',
    invalid: [{ shape: { id: 1 } }],
  },
  "simple content, lists, unions and facets": {
    schema: `${restricted("Code", "string", '<pattern value="[A-Z]{2}-\\d+"/><maxLength value="6"/>')}${restricted("Size", "string", '<enumeration value="S"/><enumeration value="*/ &quot;L"/>')}
      ${restricted("Amount", "decimal", '<minExclusive value="100"/><fractionDigits value="2"/>')}
      <simpleType name="Numbers"><list itemType="int"/></simpleType><simpleType name="Limit"><union memberTypes="int t:Size"/></simpleType>
      <complexType name="Price"><simpleContent><extension base="t:Amount"><attribute name="unit" type="string" fixed="EUR"/></extension></simpleContent></complexType>${echoOf(
        sequence(
          ...["Code", "Size", "Price", "Numbers", "Limit"].map((type) =>
            element(type.toLowerCase(), `t:${type}`, 'minOccurs="0"'),
          ),
        ),
      )}`,
    value: { price: { $value: "100.50", unit: "EUR" }, numbers: [1, 2], limit: "S" },
    xml: '<price unit="EUR">100.50</price><numbers>1 2</numbers><limit>S</limit>',
    invalid: [
      { code: "ab-1" },
      { code: "AB-12345" },
      { size: "M" },
      { price: { $value: "100" } },
      { limit: "x" },
    ],
  },
  "any and anyType": {
    schema: echoOf(
      sequence(element("free", "anyType"), `<any namespace="##other" processContents="lax" ${MANY}/>`),
    ),
    value: {
      free: { xsiType: "{http://www.w3.org/2001/XMLSchema}int", children: ["5"] },
      $any: [{ name: "note", namespace: "urn:other", attributes: { a: "<" }, children: ["&"] }],
    },
    xml: '<free xsi:type="t:int">5</free><t:note a="&lt;">&amp;</t:note>',
    invalid: [{ free: { children: [] }, $any: [{ name: "note", namespace: "urn:t", children: [] }] }],
  },
  "an optional element with a strict wildcard, and a reply of several elements": {
    schema: `<complexType name="Reserved">${sequence("<any/>")}</complexType>${echoOf(sequence(element("id"), element("reserved", "t:Reserved", 'minOccurs="0"')))}`,
    value: { id: "1" },
    xml: "<t:echo><id>1</id></t:echo>",
    invalid: [{ id: "1", reserved: {} }],
  },
  "substitution groups": {
    schema: `${element("pet", "string", 'abstract="true"')}${["cat", "dog"].map((name) => `<element name="${name}" substitutionGroup="t:pet"/>`).join("")}${echoOf(sequence('<element ref="t:pet"/>'))}`,
    value: { dog: "Rex" },
    xml: "<t:dog>Rex</t:dog>",
    invalid: [{ pet: "Rex" }],
  },
  "patterns that rule out a value's usual spelling": {
    schema: `${restricted("Bit", "boolean", '<pattern value="0|1"/>')}${restricted("Pin", "int", '<pattern value="\\d{4}"/>')}
      ${restricted("Local", "dateTime", '<pattern value="[^.Z+]+"/>')}${echoOf(sequence(element("bit", "t:Bit"), element("pin", "t:Pin"), element("at", "t:Local")))}`,
    value: { bit: true, pin: 42, at: new Date("2024-03-01T12:00:00Z") },
    xml: "<bit>1</bit><pin>0042</pin><at>2024-03-01T12:00:00</at>",
    invalid: [{ bit: true, pin: 12345, at: new Date(0) }],
  },
  "a nillable element with a required attribute": {
    schema: `<complexType name="Ref"><attribute name="id" type="int" use="required"/></complexType>${echoOf(
      sequence(
        element("a", "t:Ref", 'nillable="true"'),
        element("b", "t:Ref", 'nillable="true" minOccurs="0"'),
      ),
    )}`,
    value: { a: { id: 1 } },
    xml: '<t:echo><a id="1"/></t:echo>',
    invalid: [{}, { a: null }],
  },
  "a bare body": {
    schema: element("echo", "int"),
    value: { echo: 4 },
    xml: "<soap:Body><t:echo>4</t:echo></soap:Body>",
    invalid: [{}],
  },
};
