// Keeps a page on another site from driving the gateway through its visitor's browser.

import type { IncomingMessage } from "node:http";
import { Problem } from "../problem.js";

const urlOf = (text: string): URL | undefined => (URL.canParse(text) ? new URL(text) : undefined);

/** In lower case, without port and brackets. */
export const hostnameIn = (authority: string): string | undefined =>
  /[@/\\?#]/.test(authority) ? undefined : urlOf(`http://${authority}`)?.hostname.replace(/^\[|\]$/g, "");

/** Another site can point a name of its own at this address. Any port will do, as a tunnel changes it. */
export function requireOwnHost(
  { headersDistinct, socket }: IncomingMessage,
  isOwnName: (name: string) => boolean,
): void {
  const [host = "", ...others] = headersDistinct.host ?? [];
  const name = hostnameIn(host);
  if (!name || others.length > 0)
    throw new Problem(400, "validation", "Send one Host header, with the gateway's name.");
  if (isOwnName(name) || name === socket.localAddress?.replace(/^::ffff:/, "")) return;
  throw new Problem(
    403,
    "forbidden",
    "The Host header is not a name of this gateway. Add it with --allow-host.",
  );
}

/** A browser adds a password that it remembers even to another site's link or image. */
export function requireOwnPage({ headers, headersDistinct }: IncomingMessage): void {
  const { origin, "sec-fetch-site": site } = headers;
  const [host] = headersDistinct.host ?? [];
  const own = site ? site === "same-origin" || site === "none" : !origin || urlOf(origin)?.host === host;
  if (!own) throw new Problem(403, "forbidden", "A page on another site may not call the gateway.");
}
