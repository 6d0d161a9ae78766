import { encodeFault, encodeMessage, headersOf, replyEnvelope } from "../codec/envelope.js";
import { describeIssues, validate } from "../codec/validate.js";
import type { ComplexType, Operation } from "../descriptor.js";
import { messageOf } from "../error.js";
import { resultField, wireName } from "../shape.js";
import { printable, unwritableCharacter } from "../xml/escape.js";
import { isSoapFault, SoapFault } from "./fault.js";

/** An HTTP reply to send, with `SOAP_CONTENT_TYPE` as its content type. */
export interface HttpReply {
  readonly status: number;
  /** The SOAP envelope. It is empty for a one-way operation. */
  readonly body: string;
}

/** The `Content-Type` of the replies that `writeReply` and `writeFault` make. */
export const SOAP_CONTENT_TYPE = "text/xml; charset=utf-8";

function requireValid(what: string, type: ComplexType, value: unknown): void {
  const issues = validate(type, value, "wire");
  if (issues.length > 0)
    throw new SoapFault(`The ${what} does not fit the schema: ${describeIssues(issues)}`);
}

/**
 * Writes the reply to an operation. A one-way operation gets status 202 and no body.
 *
 * @param result The result, in the form in which a client returns it.
 * @param headers The reply's declared SOAP headers.
 * @throws A `SoapFault` if the result or the headers do not fit the schema.
 */
export function writeReply(operation: Operation, result: unknown, headers?: object): HttpReply {
  const { reply, name } = operation;
  if (!reply) return { status: 202, body: "" };
  const field = resultField(operation);
  const value = field ? { [field.name]: result } : (result ?? {});
  requireValid(`answer given for ${name}`, reply, value);
  if (headers) requireValid(`header given for ${name}`, headersOf(reply), headers);
  return { status: 200, body: encodeMessage(replyEnvelope(operation), reply, value, headers) };
}

/**
 * Writes a `SoapFault` as a reply with status 500. Any other error becomes a `Server` fault, as it would in a
 * Java server.
 *
 * A fault can carry an exception only if `operation` declares it and the fields fit. Otherwise the reply is a
 * fault that says what is wrong.
 */
export function writeFault(error: unknown, operation?: Operation): HttpReply {
  const { faultCode = "Server", exception, detail } = isSoapFault(error) ? error.init : {};
  const declared = operation?.faults.filter((fault) => wireName(fault) === exception).slice(0, 1) ?? [];
  const details = declared[0] && { [declared[0].name]: detail };
  try {
    if (exception && !details)
      throw new SoapFault(`${operation?.name} does not declare the fault ${exception}.`);
    requireValid(`fault ${exception}`, { kind: "complex", fields: () => declared }, details ?? {});
  } catch (misuse) {
    return writeFault(misuse);
  }
  const message = messageOf(error);
  const text = unwritableCharacter(message) ? printable(message).replace(/[\uFFFE\uFFFF]/g, "") : message;
  const fault = { faultcode: `soap:${faultCode}`, faultstring: { children: [text] }, detail: details };
  return { status: 500, body: encodeFault(declared, fault) };
}
