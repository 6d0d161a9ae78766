import { Dispatch } from "../transport/senders/dispatch.js";
import type { ConnectionOptions } from "../transport/types.js";
import { SOAP_NAMESPACE } from "../xml/names.js";
import { MockAgent } from "./undici.js";

const EMPTY_ENVELOPE = `<soap:Envelope xmlns:soap="${SOAP_NAMESPACE}"><soap:Body/></soap:Envelope>`;
const XML = { "content-type": "text/xml; charset=utf-8" };
/** These headers ask msw to let a request pass its handlers. The second is for its early 2.x releases. */
const PAST_MSW = { accept: "msw/passthrough", "x-msw-intention": "bypass" };

/**
 * Tests whether `send` hands requests to the dispatcher that it is given. The test request holds no data, and
 * the dispatcher answers it from memory. It reaches the network only if `send` ignores the dispatcher.
 */
export async function usesDispatcher(
  send: NonNullable<ConnectionOptions["fetch"]>,
  url: string,
  { method = "GET", signal }: RequestInit,
): Promise<{ used: boolean; error?: unknown }> {
  const any = (): boolean => true;
  const memory = new MockAgent();
  memory.disableNetConnect();
  memory
    .get(any)
    .intercept({ path: any, method: any })
    .reply(200, EMPTY_ENVELOPE, { headers: XML })
    .persist();
  const dispatcher = new Dispatch(async () => memory, signal);
  const body = method === "GET" ? undefined : EMPTY_ENVELOPE;
  const init = { method, headers: { ...XML, soapaction: '""', ...PAST_MSW }, body, signal, dispatcher };
  try {
    const response = await send(url, { ...init, redirect: "error" } as unknown as RequestInit);
    response.body?.cancel().catch(() => {});
    return { used: dispatcher.used };
  } catch (error) {
    return { used: dispatcher.used, error };
  }
}
