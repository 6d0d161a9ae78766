import { describeDrift } from "../codec/drift.js";
import type { FaultValue } from "../codec/envelope.js";
import type { Operation } from "../descriptor.js";
import { CcsgError, restate } from "../error.js";
import { type Bag, getProperty, isBag } from "../properties.js";
import { isList, minOccurs, resultField, shapeOf, wireName } from "../shape.js";
import { textOf, type XmlElement } from "../xml/content.js";
import { printable } from "../xml/escape.js";
import { clarkName } from "../xml/names.js";
import type { Reply } from "./read-reply.js";
import type { Secrets } from "./secrets.js";

const REGENERATE =
  "If the appliance's API differs from these packages, install the packages for its version, or regenerate them with `ccsg-gen --host HOST --out DIR`.";
const SOAP_FAULT_CODE = /^(Client|Server|MustUnderstand|VersionMismatch)$/;
const STATUS_ADVICE: Readonly<Record<number, string>> = {
  401: "The appliance refused this client: check its Web Services API entry, including the client's IP address.",
  403: "Check that this is the appliance's HTTPS port (9443), and the IP address in its Web Services API entry.",
  404: `The appliance has no such service. ${REGENERATE}`,
};

const shorten = (text: string, length: number): string =>
  printable(text.length > length ? `${text.slice(0, length)}…` : text).trim();

/** Turns a decoded reply into the call's result, or throws what went wrong. */
export function interpret(reply: Reply, operation: Operation, secrets: Secrets, strict: boolean): unknown {
  const { status, envelope, unreadable, drift } = reply;
  const quote = (text: string): string => shorten(secrets.maskReply(text, operation), 200);
  const refuse = (because: string, advice = REGENERATE): CcsgError => {
    const excerpt = quote(reply.text());
    const seen = `HTTP ${status}, ${quote(reply.contentType) || "no content type"}${excerpt && `: ${excerpt}`}`;
    const remedy =
      STATUS_ADVICE[status] ?? (status >= 500 ? "The appliance may be busy or restarting." : advice);
    return new CcsgError("protocol", `The reply cannot be used because ${because} (${seen}). ${remedy}`, {
      status,
    });
  };

  const fault = envelope?.Body?.$Fault;
  if (fault) throw faultError(fault, operation, status, secrets);
  const succeeded = status >= 200 && status < 300;
  if (!operation.reply && succeeded && (envelope || reply.text().trim() === "")) return undefined;
  if (unreadable) {
    const advice = "Check that host and port are those of the appliance's Web Services API.";
    if (/^\s*<(!doctype html|html|head|body|h1)/i.test(reply.text()))
      throw refuse("it is an HTML page", advice);
    // A secret result is not quoted. The quote would lack its element, and so could not be masked by name.
    const quoted = resultField(operation)?.secret ? undefined : unreadable.quoted;
    const because = `${unreadable.message}${quoted ? `: "${quote(quoted)}"` : ""}`;
    const items = succeeded && !(strict && drift.length > 0) ? reply.itemsBefore : undefined;
    if (!items) throw refuse(because, `${advice} ${REGENERATE}`);
    const error = refuse(because);
    throw restate(error, error.message, { itemsBefore: () => items });
  }
  if (!succeeded || !operation.reply) throw refuse("its status is not a success");
  if (!envelope?.Body) throw refuse("it has no SOAP body");

  const { element } = operation.reply;
  const level = element?.name ?? "Body";
  const strayIn = (parent: string): string | undefined =>
    drift
      .find(
        ({ kind, path }) =>
          kind === "unknown" && path.replace(/\{[^}]*\}/g, "").replace(/\.[^.@]*$/, "") === parent,
      )
      ?.path.slice(parent.length + 1);
  const body = element ? getProperty(envelope.Body, element.name) : envelope.Body;
  if (!isBag(body) || (!element && strayIn("Body"))) {
    const stray = strayIn("Body");
    const expected = element ? `, ${printable(clarkName(element.namespace, element.name))}` : "";
    throw refuse(
      `it holds ${stray ? quote(stray) : "nothing"}, not the reply to ${operation.name}${expected}`,
    );
  }
  secrets.learn(operation.reply, body);
  if (strict && drift.length > 0) {
    const differences = describeDrift(drift.map((each) => secrets.maskDrift(each)));
    throw refuse(`it differs from the schema: ${shorten(differences, 200)}`);
  }

  const field = resultField(operation);
  if (!field) return shapeOf(operation.reply).fields.length > 0 ? body : undefined;
  const result = getProperty(body, field.name);
  const lacking = isList(field) ? (result as unknown[]).length === 0 : result === undefined;
  const stray = lacking && !field.mayBeAbsent && strayIn(level);
  if (stray) throw refuse(`it holds ${quote(stray)} in place of ${wireName(field)}`);
  if (isList(field) || (result ?? undefined) !== undefined) return result;
  if (field.mayBeAbsent || (result === undefined && minOccurs(field) === 0)) return undefined;
  if (field.required || !field.nillable) throw refuse(`its ${wireName(field)} is missing`);
  return null;
}

function faultError(fault: FaultValue, operation: Operation, status: number, secrets: Secrets): CcsgError {
  const { exception, detail } = exceptionIn(fault.detail ?? {}, operation);
  const fields = isBag(detail) ? detail : {};
  const clean = (value: unknown): string | undefined =>
    value === undefined || value === null || value === ""
      ? undefined
      : shorten(secrets.mask(String(value)), 1000);
  const code = clean(fields.code);
  const name = exception && shorten(secrets.maskName(exception), 1000);
  const faultCode = fault.faultcode?.trim().replace(/^[^:]*:/, "");
  const texts = [clean(fields.message), clean(fault.faultstring && textOf(fault.faultstring))];
  const reason = texts.find((text) => text !== undefined) ?? "no reason given";
  const label = [name, code && `code ${code}`].filter(Boolean).join(", ");
  return new CcsgError("fault", `The appliance answered with a fault${label && ` (${label})`}: ${reason}`, {
    status,
    code,
    exception: name,
    faultCode: SOAP_FAULT_CODE.test(faultCode ?? "") ? faultCode : clean(faultCode),
    detail: secrets.maskDeep(detail),
  });
}

/**
 * Finds the exception in a fault's detail. One that the WSDL does not declare still gives its name and the
 * text of its fields.
 */
function exceptionIn(detail: Bag, operation: Operation): { exception?: string; detail?: unknown } {
  const declared = operation.faults.find(({ name }) => getProperty(detail, name) !== undefined);
  if (declared) return { exception: wireName(declared), detail: detail[declared.name] };
  const [other] = (detail.$others ?? []) as XmlElement[];
  if (!other) return { detail: detail.$value };
  const fields = other.children.flatMap((child) =>
    typeof child === "string" ? [] : [[child.name, textOf(child)]],
  );
  return { exception: other.name, detail: fields.length > 0 ? Object.fromEntries(fields) : textOf(other) };
}
