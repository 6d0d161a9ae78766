// Keeps a page on another site from driving the gateway through its visitor's browser.

import type { IncomingMessage } from "node:http";
import { Problem } from "../problem.js";

const urlOf = (text: string): URL | undefined => (URL.canParse(text) ? new URL(text) : undefined);

/** In lower case, without port and brackets. */
export const hostnameIn = (authority: string): string | undefined =>
  /[@/\\?#]/.test(authority) ? undefined : urlOf(`http://${authority}`)?.hostname.replace(/^\[|\]$/g, "");

/** Another site can point a name of its own at this address. Any port will do, as a tunnel changes it. */
export function requireOwnHost(
  { headers, socket }: IncomingMessage,
  isOwnName: (name: string) => boolean,
): void {
  const name = hostnameIn(headers.host ?? "");
  if (name && (isOwnName(name) || name === socket.localAddress?.replace(/^::ffff:/, ""))) return;
  throw new Problem(
    403,
    "forbidden",
    "The Host header is not a name of this gateway. Add it with --allow-host.",
  );
}

/** A browser adds a password that it remembers even to another site's link or image. */
export function requireOwnPage({ headers }: IncomingMessage): void {
  const { origin, host, "sec-fetch-site": site } = headers;
  const own = site ? site === "same-origin" || site === "none" : !origin || urlOf(origin)?.host === host;
  if (!own) throw new Problem(403, "forbidden", "A page on another site may not call the gateway.");
}
