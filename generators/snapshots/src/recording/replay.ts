import { createTransport, type Message } from "@ccsg/runtime";
import type { Target } from "../snapshot/signed-on.js";

const NO_PARAMETERS: Message = { kind: "complex", fields: () => [] };
/** The limit is high, because pseudonyms can make a reply longer than a client's own limit. */
const MAX_BYTES = 2 ** 30;

/** Gives what a call would return or throw, had it got this reply. Nothing is sent. */
export async function replay({ service, operation }: Target, status: number, xml: string): Promise<unknown> {
  const transport = createTransport({
    host: "recording.invalid",
    protocol: "http",
    maxResponseBytes: MAX_BYTES,
    fetch: async () =>
      new Response(xml || null, { status, headers: { "content-type": "text/xml; charset=utf-8" } }),
  });
  return transport
    .call(service, { ...operation, effect: "read", request: NO_PARAMETERS }, {})
    .finally(() => transport.close());
}
