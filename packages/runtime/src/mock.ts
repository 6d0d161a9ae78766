import { http, type RequestHandler } from "msw";
import { describeIssues, validate } from "./codec/validate.js";
import type { Operation, Service } from "./descriptor.js";
import { type Bag, getProperty } from "./properties.js";
import { isSoapFault, SoapFault } from "./server/fault.js";
import { type HttpRequest, readRequest } from "./server/read-request.js";
import { sampleResult } from "./server/sample.js";
import { type HttpReply, SOAP_CONTENT_TYPE, writeFault, writeReply } from "./server/write-reply.js";
import { parseAddress } from "./transport/address.js";

export { declaredFault, SoapFault } from "./server/fault.js";
export { type SampleOptions, sample } from "./server/sample.js";
export type { RequestHandler };

/** The second argument of an override function. It gives access to the SOAP headers. */
export interface MockContext<Headers = never, ReplyHeaders = never> {
  /** The request's declared SOAP headers. */
  readonly headers: Headers;
  /** Sets the SOAP headers of the reply. */
  setHeaders(headers: ReplyHeaders): void;
}

/**
 * A mock's answer to one operation: a result, a `SoapFault`, or a function that makes either from the
 * request.
 */
export type Override<Input, Result, Headers = never, ReplyHeaders = never> =
  | Result
  | SoapFault
  | ((
      input: Input,
      context: MockContext<Headers, ReplyHeaders>,
    ) => Result | SoapFault | Promise<Result | SoapFault>);

/** Says which requests a mock answers. */
export interface MockOptions {
  /** Answers for this host only. By default, for any. */
  readonly host?: string | undefined;
  /** Answers on this port only. By default, on any. */
  readonly port?: number | undefined;
  /**
   * Answers only the operations that have an override, and leaves the rest to later handlers.
   *
   * @defaultValue false
   */
  readonly partial?: boolean | undefined;
}

/**
 * Makes an msw handler for POST requests to one endpoint's path. `answer` may return `undefined` to leave a
 * request to later handlers. Only `host` and `port` of the options apply.
 */
export function soapHandler(
  path: string,
  { host, port }: MockOptions,
  answer: (request: HttpRequest) => Promise<HttpReply | Response | undefined>,
): RequestHandler {
  const { pathname } = new URL(`http://host${path}`);
  const hostname = host && new URL(`http://${parseAddress(host).authority}`).hostname;
  const isOurs = ({ request }: { request: Request }): boolean => {
    const url = new URL(request.url);
    const seenPort = Number(url.port || (url.protocol === "https:" ? 443 : 80));
    return (
      url.pathname === pathname &&
      (hostname ?? url.hostname) === url.hostname &&
      (port ?? seenPort) === seenPort
    );
  };
  return http.post(isOurs, async ({ request }) => {
    const reply = await answer({
      // The request is cloned because a later handler may need the body too.
      body: new Uint8Array(await request.clone().arrayBuffer()),
      contentType: request.headers.get("content-type") ?? "",
      soapAction: request.headers.get("soapaction") ?? undefined,
    });
    if (!reply || reply instanceof Response) return reply;
    return new Response(reply.body || null, {
      status: reply.status,
      headers: { "content-type": SOAP_CONTENT_TYPE },
    });
  });
}

/**
 * Makes msw handlers that read and write real XML for every operation of a service. An operation without an
 * override answers with sample data, unless `partial` is set. Generated functions such as `mockNodeService`
 * call this, and give `overrides` its type.
 *
 * @throws A `TypeError` if an override names an operation that the service lacks.
 */
export function mockService(
  service: Service,
  overrides: object,
  options: MockOptions = {},
): RequestHandler[] {
  const unknown = Object.keys(overrides).find(
    (name) => !service.operations.some((each) => each.name === name),
  );
  if (unknown) throw new TypeError(`The ${service.name} service has no operation "${unknown}" to override.`);

  async function answer(request: HttpRequest): Promise<HttpReply | undefined> {
    let operation: Operation | undefined;
    try {
      const { input, headers, ...read } = readRequest(service, request);
      operation = read.operation;
      const override = getProperty(overrides as Bag, operation.name);
      if (override === undefined && options.partial) return undefined;
      const issues = validate(operation.request, input, "input");
      if (issues.length > 0) throw new SoapFault(describeIssues(issues), { faultCode: "Client" });

      let replyHeaders: object | undefined;
      const setHeaders = (given: object): void => {
        replyHeaders = given;
      };
      const given =
        typeof override === "function" ? await override(input, { headers, setHeaders }) : override;
      if (isSoapFault(given)) throw given;
      return writeReply(operation, override === undefined ? sampleResult(operation) : given, replyHeaders);
    } catch (error) {
      return options.partial && !operation ? undefined : writeFault(error, operation);
    }
  }

  return [soapHandler(service.path, options, answer)];
}
