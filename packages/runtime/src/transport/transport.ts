import { declaredHeaders, encodeMessage, headersOf, requestEnvelope } from "../codec/envelope.js";
import { describeIssues, validate } from "../codec/validate.js";
import { CcsgError, restate } from "../error.js";
import { createConnection } from "./connection.js";
import { withDeadline } from "./deadline.js";
import { interpret } from "./interpret.js";
import { readReply } from "./read-reply.js";
import { Secrets } from "./secrets.js";
import type { Call, Invoke, Transport, TransportOptions } from "./types.js";

/** @internal */
export const DEFAULT_TIMEOUT_MS = 60_000;
const DEFAULT_MAX_RESPONSE_BYTES = 256 * 2 ** 20;
const UNKNOWN_OUTCOME =
  " The outcome is unknown: the appliance may have carried this out, so check before you repeat it.";

/**
 * Returns `value` if it is above zero, and otherwise throws a `CcsgError` that names the option.
 *
 * @internal
 */
export function requirePositive(name: string, value: number): number {
  if (typeof value === "number" && value > 0) return value;
  throw new CcsgError("validation", `${name} must be a number above zero.`);
}

function encodeRequest({ operation, input, options: { headers } }: Call): string {
  const { request } = operation;
  const issues = validate(request, input, "input");
  for (const issue of headers ? validate(headersOf(request), headers, "input") : []) {
    issues.push({ ...issue, path: ["headers", ...issue.path] });
  }
  if (issues.length > 0) {
    throw new CcsgError(
      "validation",
      `Nothing was sent, as the input is not valid. ${describeIssues(issues)}`,
      { issues },
    );
  }
  return encodeMessage(requestEnvelope(operation), request, input, headers);
}

/**
 * Makes a transport to one appliance, for the generated clients to share. It opens no connection until the
 * first call. Close it when you are done.
 *
 * @throws A `CcsgError` if an option is not valid, or if two contradict each other. The contents of the TLS
 * files are not checked until the first call.
 *
 * @example
 * ```ts
 * import { readFileSync } from "node:fs";
 * import { createAuthClient } from "@ccsg/auth";
 * import { createTransport } from "@ccsg/runtime";
 *
 * declare const passphrase: string;
 * declare const password: string;
 *
 * const transport = createTransport({
 *   host: "ccsg.example.com",
 *   tls: { pfx: readFileSync("client.p12"), passphrase, serverCertificate: readFileSync("server.pem") },
 * });
 * try {
 *   const auth = createAuthClient(transport);
 *   const sessionID = await auth.signOn({ username: "admin", password });
 *   await auth.signOff({ username: "admin", sessionID });
 * } finally {
 *   await transport.close();
 * }
 * ```
 */
export function createTransport(options: TransportOptions): Transport {
  const { strict = false, interceptors = [], onXml, onDrift } = options;
  const timeoutMs = requirePositive("timeoutMs", options.timeoutMs ?? DEFAULT_TIMEOUT_MS);
  const maxBytes = requirePositive(
    "maxResponseBytes",
    options.maxResponseBytes ?? DEFAULT_MAX_RESPONSE_BYTES,
  );
  const connection = createConnection(options, (text) => secrets.mask(text));
  const secrets: Secrets = new Secrets([connection.address.authority, connection.address.host]);
  const running = new Set<Promise<unknown>>();
  let closing: Promise<void> | undefined;

  async function send(call: Call, onSend: (mayHaveLeft: () => boolean) => void): Promise<unknown> {
    const { service, operation } = call;
    const names = { service: service.name, operation: operation.name };
    const body = encodeRequest(call);
    secrets.own.learn(operation);
    secrets.learn(operation.request, call.input);
    onXml?.({ ...names, direction: "request", xml: secrets.maskXml(body, operation) });

    const headers = {
      "content-type": "text/xml; charset=utf-8",
      soapaction: `"${operation.soapAction ?? ""}"`,
      ...call.httpHeaders,
    };
    const limit = {
      timeoutMs: requirePositive("timeoutMs", call.options.timeoutMs ?? timeoutMs),
      signal: call.options.signal,
      advice: connection.advice,
    };
    const { onReply } = call.options;
    const keeps = onReply ? "all" : onXml ? "readable" : "head";
    const reply = await withDeadline(limit, (signal) =>
      connection.exchange(
        service.path,
        { method: "POST", headers, body, signal },
        (response) => readReply(response, operation, { maxBytes, signal, keeps }),
        onSend,
      ),
    );

    onReply?.({ status: reply.status, xml: reply.xml() });
    try {
      const result = interpret(reply, operation, secrets, strict);
      for (const drift of onDrift ? reply.drift : []) {
        onDrift?.({ ...names, ...secrets.maskDrift(drift) });
      }
      call.options.onHeaders?.(declaredHeaders(reply.envelope ?? {}) as never);
      return result;
    } finally {
      onXml?.({ ...names, direction: "reply", xml: secrets.maskReply(reply.text(), operation) });
    }
  }

  /** Makes the innermost step of one call. Its errors name the call, and say if a write may have happened. */
  function sendOnce(): Invoke {
    let attempts = 0;
    let sent = (): boolean => false;
    return async (call) => {
      const { service, operation } = call;
      const write = operation.effect === "write";
      try {
        if (closing)
          throw new CcsgError("network", "The transport is closed. Create a new one.", {
            outcomeUnknown: false,
          });
        if (write && attempts++ > 0)
          throw new CcsgError("validation", "An interceptor tried to send a write twice. Repeat only reads.");
        return await send(call, (mayHaveLeft) => {
          sent = mayHaveLeft;
        });
      } catch (error) {
        if (!(error instanceof CcsgError)) throw error;
        const refused = error.kind === "fault" || error.kind === "tls" || error.outcomeUnknown === false;
        const outcomeUnknown = write && sent() && !refused;
        const message = `${service.name}.${operation.name}: ${error.message}${outcomeUnknown ? UNKNOWN_OUTCOME : ""}`;
        throw restate(error, message, { service: service.name, operation: operation.name, outcomeUnknown });
      }
    };
  }

  return {
    async call(service, operation, input, callOptions = {}) {
      const invoke = interceptors.reduceRight((next, interceptor) => interceptor(next), sendOnce());
      const result = invoke({ service, operation, input, options: callOptions, httpHeaders: {} });
      running.add(result);
      try {
        return await result;
      } finally {
        running.delete(result);
      }
    },
    close() {
      closing ??= Promise.allSettled(running).then(() => connection.close());
      return closing;
    },
  };
}
