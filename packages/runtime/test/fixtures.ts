// A small service in the appliance's dialect, and ways to call it without a network.

import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { onTestFinished, vi } from "vitest";
import {
  CcsgError,
  type ComplexType,
  createTransport,
  type Field,
  type Message,
  type Operation,
  type Service,
  type TransportOptions,
} from "../src/index.js";

export const NAMESPACE = "urn:example:types";
export const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

export const field = (name: string, type: Field["type"] = "string", more: Partial<Field> = {}): Field => ({
  name,
  type,
  nillable: true,
  ...more,
});
export const list = (name: string, type: Field["type"] = "string"): Field =>
  field(name, type, { minOccurs: 0, maxOccurs: "unbounded" });
export const record = (...fields: Field[]): ComplexType => ({ kind: "complex", fields: () => fields });

const message = (name: string, fields: Field[]): Message => ({
  ...record(...fields),
  element: { name, namespace: NAMESPACE },
});

export function operation(name: string, inputs: Field[], result?: Field, write = false): Operation {
  return {
    name,
    effect: write ? "write" : "read",
    request: message(name, inputs),
    reply: message(`${name}Response`, result ? [result] : []),
    faults: [field("Refusal", record(field("code"), field("message")), { namespace: NAMESPACE })],
  };
}

/** An operation called `get`, without inputs. */
export const returning = (result: Field): Operation => operation("get", [], result);
export const getText: Operation = returning(field("result"));
export const signOn: Operation = operation(
  "signOn",
  [
    field("username", "string", { wireName: "String_1" }),
    field("password", "string", { wireName: "String_2", secret: true, required: true }),
  ],
  field("result", "string", { secret: true, required: true }),
  true,
);

export const serviceOf = (...operations: Operation[]): Service => ({
  name: "example",
  portType: "ExampleService",
  apiVersion: "1.0.0",
  path: "/ExamplePort",
  operations,
});

export const envelope = (body: string): string =>
  `<e:Envelope xmlns:e="http://schemas.xmlsoap.org/soap/envelope/"><e:Body>${body}</e:Body></e:Envelope>`;
export const wrapped = (name: string, content: string): string =>
  envelope(`<t:${name} xmlns:t="${NAMESPACE}">${content}</t:${name}>`);
export const replyOf = (content: string): string => wrapped("getResponse", content);
export const faultOf = (text: string, detail = ""): string =>
  envelope(`<e:Fault><faultcode>e:Server</faultcode><faultstring>${text}</faultstring>${detail}</e:Fault>`);

export interface Exchange extends Partial<TransportOptions> {
  readonly input?: unknown;
  readonly status?: number;
  readonly contentType?: string;
}

/** Makes one call whose reply is `body`, in the given chunks if it is a list. */
export function answered(
  called: Operation,
  body: string | Uint8Array | Uint8Array[],
  { input = {}, status = 200, contentType = "text/xml", ...options }: Exchange = {},
): Promise<unknown> {
  const chunks = Array.isArray(body) ? body : [Buffer.from(body)];
  const fetch = async (): Promise<Response> =>
    new Response(ReadableStream.from(chunks), { status, headers: { "content-type": contentType } });
  return createTransport({ host: "ccsg.invalid", fetch, ...options }).call(serviceOf(called), called, input);
}

export async function failureOf(call: Promise<unknown>): Promise<CcsgError> {
  const outcome = await call.then(
    (result) => new Error("The call succeeded.", { cause: result }),
    (error: unknown) => error,
  );
  if (outcome instanceof CcsgError) return outcome;
  throw outcome;
}

/** Fakes the timers, so that none fires unless the test moves the clock. */
export function stopTimers(): void {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "setInterval", "clearInterval"] });
  onTestFinished(() => void vi.useRealTimers());
}

/** Serves plain HTTP on loopback until the test ends. */
export async function serve(listener: RequestListener): Promise<TransportOptions> {
  const server = createServer(listener);
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => {
    server.close().closeAllConnections();
  });
  return { host: "127.0.0.1", port: (server.address() as AddressInfo).port, protocol: "http" };
}
