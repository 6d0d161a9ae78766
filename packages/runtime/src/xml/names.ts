/** The namespace of a SOAP 1.1 envelope. @internal */
export const SOAP_NAMESPACE = "http://schemas.xmlsoap.org/soap/envelope/";
/** The namespace of SOAP 1.1's own encoding of types. @internal */
export const SOAP_ENCODING_NAMESPACE = "http://schemas.xmlsoap.org/soap/encoding/";
/** The namespace of XML Schema. @internal */
export const XSD_NAMESPACE = "http://www.w3.org/2001/XMLSchema";
/** The namespace of `xsi:nil` and `xsi:type`. @internal */
export const XSI_NAMESPACE = "http://www.w3.org/2001/XMLSchema-instance";
/** The namespace of the prefix `xml`. @internal */
export const XML_NAMESPACE = "http://www.w3.org/XML/1998/namespace";

const NAME_START =
  "A-Z_a-z\\u{C0}-\\u{D6}\\u{D8}-\\u{F6}\\u{F8}-\\u{2FF}\\u{370}-\\u{37D}\\u{37F}-\\u{1FFF}\\u{2070}-\\u{218F}" +
  "\\u{2C00}-\\u{2FEF}\\u{3001}-\\u{D7FF}\\u{F900}-\\u{FDCF}\\u{FDF0}-\\u{FFFD}\\u{10000}-\\u{EFFFF}";
const NAME_REST = `\\u{300}-\\u{36F}${NAME_START}\\-.0-9\\u{B7}\\u{203F}-\\u{2040}`;

/** Matches an XML name that has no colon. @internal */
export const NCNAME: RegExp = new RegExp(`^[${NAME_START}][${NAME_REST}]*$`, "u");
export const NAME: RegExp = new RegExp(`^[:${NAME_START}][${NAME_REST}:]*$`, "u");
export const NMTOKEN: RegExp = new RegExp(`^[${NAME_REST}:]+$`, "u");

/** Returns `{namespace}name`, or the name alone if it has no namespace. @internal */
export function clarkName(namespace: string | undefined, name: string): string {
  return namespace ? `{${namespace}}${name}` : name;
}

/** Splits `{namespace}name`. A name alone gets the namespace `""`. @internal */
export function splitClarkName(text: string): { namespace: string; name: string } {
  const end = text.startsWith("{") ? text.lastIndexOf("}") : -1;
  return { namespace: end < 0 ? "" : text.slice(1, end), name: text.slice(end + 1) };
}
