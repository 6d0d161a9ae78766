import type { URLObject } from "@ccsg/node";
import { CcsgError } from "@ccsg/runtime";
import { parseAddress } from "@ccsg/runtime/toolkit";

/**
 * Turns a `URLObject` from the appliance at `host` into the address to open in a browser. It needs no client.
 *
 * The address holds the session's token, so treat it as a secret. It works while that session lasts. Throws
 * kind `protocol` if `parts` is null or is not a usable http or https URL.
 */
export function buildUrl(host: string, parts: URLObject | null): string {
  const protocol = parts?.protocol?.toLowerCase();
  const port = Number(parts?.port || (protocol === "https" ? 443 : 80));
  const isPort = Number.isInteger(port) && port >= 1 && port <= 65535;
  if (!parts || (protocol !== "http" && protocol !== "https") || !isPort) {
    throw new CcsgError(
      "protocol",
      "The appliance gave no usable http or https URL. Check the interface's ID.",
    );
  }
  // The slash keeps a path such as "@elsewhere" from changing the host.
  const rooted = (parts.path ?? "").replace(/^\/?/, "/");
  // The URL may be printed in a terminal or put on a browser's command line, so unsafe characters are
  // escaped.
  const path = rooted.replace(/[\p{C}\p{Z}"<>\\]/gu, (character) => encodeURIComponent(character));
  const hashAt = path.includes("#") ? path.indexOf("#") : path.length;
  const document = path.slice(0, hashAt);
  const separator = /[?&]$/.test(document) ? "" : document.includes("?") ? "&" : "?";
  const { tokenKey, tokenValue } = parts;
  const token =
    tokenKey && tokenValue
      ? `${separator}${encodeURIComponent(tokenKey)}=${encodeURIComponent(tokenValue)}`
      : "";
  return `${protocol}://${parseAddress(host, port).authority}${document}${token}${path.slice(hashAt)}`;
}
