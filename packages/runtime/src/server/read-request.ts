import { Decoder } from "../codec/decode.js";
import { type Drift, describeDrift } from "../codec/drift.js";
import {
  declaredHeaders,
  type EnvelopeValue,
  headerNotUnderstood,
  requestEnvelope,
} from "../codec/envelope.js";
import { describeIssues, validate } from "../codec/validate.js";
import type { Operation, Service } from "../descriptor.js";
import { type Bag, getProperty } from "../properties.js";
import { shapeOf, wireName } from "../shape.js";
import { ChunkDecoder } from "../xml/charset.js";
import { XmlError } from "../xml/error.js";
import { clarkName, SOAP_NAMESPACE } from "../xml/names.js";
import { XmlReader } from "../xml/reader.js";
import { SoapFault } from "./fault.js";

/** The parts of an HTTP request that `readRequest` needs. */
export interface HttpRequest {
  readonly body: Uint8Array;
  /** The `Content-Type` header, or `""`. Its charset helps to decode the body. */
  readonly contentType: string;
  /** The `SOAPAction` header. It decides between operations whose requests have the same element. */
  readonly soapAction?: string | undefined;
}

/** A request that has been decoded and checked against the schema. */
export interface SoapRequest {
  readonly operation: Operation;
  /** The operation's parameters, in the form in which a client takes them. */
  readonly input: Bag;
  /** The request's declared SOAP headers. */
  readonly headers: Bag;
}

const refusal = (message: string): SoapFault => new SoapFault(message, { faultCode: "Client" });

/** Returns the name of the first element in the SOAP body, or "" if there is none. */
function firstInBody(xml: string): string {
  const open: string[] = [];
  let first: string | undefined;
  const reader = new XmlReader({
    open(namespace, name) {
      if (open.length === 2 && open[1] === clarkName(SOAP_NAMESPACE, "Body"))
        first ??= clarkName(namespace, name);
      open.push(clarkName(namespace, name));
    },
    text() {},
    close: () => void open.pop(),
  });
  reader.write(xml).end();
  return first ?? "";
}

function dispatchName({ request }: Operation): string {
  if (request.element) return clarkName(request.element.namespace, request.element.name);
  const [part] = shapeOf(request).fields;
  return part ? clarkName(part.namespace, wireName(part)) : "";
}

/**
 * Finds the operation that a request calls, and decodes its input. Like a Java server, it accepts a missing
 * nillable element and elements in any order. Namespaces always have to be right.
 *
 * @param strict Also refuses missing elements and elements that are out of order.
 * @throws A `SoapFault` to answer with, if the request cannot be read or does not fit the schema.
 */
export function readRequest(service: Service, request: HttpRequest, strict = false): SoapRequest {
  try {
    const xml = new ChunkDecoder(request.contentType).write(request.body, true);
    const first = firstInBody(xml);
    const matches = service.operations.filter((each) => dispatchName(each) === first);
    const action = request.soapAction?.replace(/^"|"$/g, "");
    const operation = matches.find((each) => each.soapAction === action) ?? matches[0];
    if (!operation) throw refusal(`${service.portType} has no operation for ${first || "an empty body"}.`);

    const decoder = new Decoder(requestEnvelope(operation));
    new XmlReader(decoder).write(xml).end();
    const envelope = (decoder.value ?? {}) as EnvelopeValue;
    const header = headerNotUnderstood(envelope);
    if (header)
      throw new SoapFault(`The header ${header} is not understood.`, { faultCode: "MustUnderstand" });
    const refused = decoder.drift.filter(
      ({ kind }: Drift) => strict || (kind !== "missing" && kind !== "order"),
    );
    if (refused.length > 0) throw refusal(`The request does not fit the schema: ${describeDrift(refused)}.`);

    const { element } = operation.request;
    const input = ((element ? getProperty(envelope.Body ?? {}, element.name) : envelope.Body) ?? {}) as Bag;
    const issues = validate(operation.request, input, "wire");
    if (issues.length > 0) throw refusal(`The request does not fit the schema: ${describeIssues(issues)}.`);
    return { operation, input, headers: declaredHeaders(envelope) };
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    throw refusal(`The request cannot be read because ${error.message}.`);
  }
}
