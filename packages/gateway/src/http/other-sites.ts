// Keeps a page on another site from driving the gateway through its visitor's browser.

import type { IncomingMessage } from "node:http";
import { Problem } from "../problem.js";

const urlOf = (text: string): URL | undefined => (URL.canParse(text) ? new URL(text) : undefined);

/** Returns the host name in lower case, without port and brackets, or nothing if it is not valid. */
export const hostnameIn = (authority: string): string | undefined =>
  /[@/\\?#]/.test(authority) ? undefined : urlOf(`http://${authority}`)?.hostname.replace(/^\[|\]$/g, "");

/**
 * Throws unless the Host header names this gateway, because another site can point its own name at this
 * address. The port is not checked, as a tunnel changes it.
 */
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

/**
 * Throws if a browser sent the request for a page on another site. A browser adds a remembered password even
 * to the request for another site's link or image.
 */
export function requireOwnPage({ headers, headersDistinct }: IncomingMessage): void {
  const { origin, "sec-fetch-site": site } = headers;
  const [host] = headersDistinct.host ?? [];
  const own = site ? site === "same-origin" || site === "none" : !origin || urlOf(origin)?.host === host;
  if (!own) throw new Problem(403, "forbidden", "A page on another site may not call the gateway.");
}
