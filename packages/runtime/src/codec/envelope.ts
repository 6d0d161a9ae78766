// A SOAP envelope is described like any other type, so the one codec reads and writes all of it.

import type { ComplexType, Field, Message, Operation, Particle } from "../descriptor.js";
import { memoized } from "../memoized.js";
import type { Bag } from "../properties.js";
import { shapeOf } from "../shape.js";
import type { XmlContent, XmlElement } from "../xml/content.js";
import { clarkName, SOAP_NAMESPACE } from "../xml/names.js";
import { encode } from "./encode.js";

export interface FaultValue {
  faultcode?: string | null;
  faultstring?: XmlContent | null;
  detail?: Bag | null;
}

export interface EnvelopeValue {
  Header?: Bag | null;
  Body?: (Bag & { $Fault?: FaultValue | null }) | null;
}

const OTHERS: Field = { kind: "any", name: "$others", type: "anyType", minOccurs: 0, maxOccurs: "unbounded" };

const record = (fields: readonly Particle[]): ComplexType => ({ kind: "complex", fields: () => fields });
const unordered = (fields: readonly Particle[]): ComplexType => ({ ...record(fields), unordered: true });
const optional = (name: string, type: Field["type"], namespace?: string): Field => ({
  name,
  namespace,
  type,
  minOccurs: 0,
});

/** Returns a message's declared SOAP headers as a complex type. @internal */
export const headersOf: (message: Message) => ComplexType = memoized((message: Message) =>
  unordered(message.headers?.() ?? []),
);

function envelope(message: Message | undefined, faults?: readonly Field[]): Field {
  const body: Particle[] = [];
  if (message?.element) body.push(optional(message.element.name, message, message.element.namespace));
  else if (message) body.push(...shapeOf(message).particles);
  if (faults) {
    const fault = unordered([
      optional("faultcode", "string"),
      optional("faultstring", "anyType"),
      optional("faultactor", "anyType"),
      optional(
        "detail",
        unordered([...faults.map((each) => ({ ...each, minOccurs: 0 })), OTHERS, MIXED_TEXT]),
      ),
    ]);
    body.push({ ...optional("$Fault", fault, SOAP_NAMESPACE), wireName: "Fault" });
  }
  const parts = [
    optional("Header", unordered([...(message?.headers?.() ?? []), OTHERS]), SOAP_NAMESPACE),
    { name: "Body", namespace: SOAP_NAMESPACE, type: record(body) },
  ];
  return { name: "Envelope", namespace: SOAP_NAMESPACE, type: record(parts) };
}

const MIXED_TEXT: Field = { kind: "text", name: "$value", type: "string", minOccurs: 0 };

export const requestEnvelope: (operation: Operation) => Field = memoized((operation: Operation) =>
  envelope(operation.request),
);

export const replyEnvelope: (operation: Operation) => Field = memoized((operation: Operation) =>
  envelope(operation.reply, operation.faults),
);

export function encodeMessage(root: Field, message: Message, value: unknown, headers?: object): string {
  return encode(root, { Header: headers, Body: message.element ? { [message.element.name]: value } : value });
}

export function encodeFault(faults: readonly Field[], fault: FaultValue): string {
  return encode(envelope(undefined, faults), { Body: { $Fault: fault } });
}

/** Returns the headers of an envelope that the WSDL declares. */
export function declaredHeaders({ Header }: EnvelopeValue): Bag {
  const { $others: _undeclared, ...declared } = Header ?? {};
  return declared;
}

const NEXT_ACTOR = "http://schemas.xmlsoap.org/soap/actor/next";

/** Names the first header that is meant for us and must be understood, but is not in the WSDL. */
export function headerNotUnderstood({ Header }: EnvelopeValue): string | undefined {
  const header = (Header?.$others as XmlElement[] | undefined)?.find(({ attributes }) => {
    const soap = (name: string): string | undefined => attributes?.[clarkName(SOAP_NAMESPACE, name)]?.trim();
    return (
      ["1", "true"].includes(soap("mustUnderstand") ?? "") && (soap("actor") || NEXT_ACTOR) === NEXT_ACTOR
    );
  });
  return header && clarkName(header.namespace, header.name);
}
