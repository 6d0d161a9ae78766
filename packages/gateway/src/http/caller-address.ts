import type { IncomingMessage } from "node:http";
import { isIP } from "node:net";

/**
 * Returns the caller's IP address. Behind a proxy, that is the last entry of `X-Forwarded-For`, which the
 * proxy adds. The entries before it are whatever the caller sent.
 */
export function callerAddress(
  { headersDistinct, socket }: IncomingMessage,
  behindReverseProxy: boolean,
): string {
  const last = behindReverseProxy && headersDistinct["x-forwarded-for"]?.at(-1)?.split(",").at(-1)?.trim();
  // Some proxies add the port.
  const address = (last || "").replace(/^\[(.*)\](:\d+)?$|^([\d.]+):\d+$/, "$1$3");
  return (isIP(address) ? address : (socket.remoteAddress ?? "")).replace(/^::ffff:(?=\d+\.)/i, "");
}
