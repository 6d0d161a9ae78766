import { CcsgError } from "../error.js";

/** The port on which the appliance takes calls. @internal */
export const DEFAULT_PORT = 9443;
/** The port that serves the WSDL, and nothing else, over plain HTTP. @internal */
export const DEFAULT_WSDL_PORT = 8080;

/** A server's host and port. */
export interface Address {
  /** A name or an IP address. An IPv6 address has no brackets. */
  readonly host: string;
  readonly port: number;
  /** `host:port` as it stands in a URL. */
  readonly authority: string;
}

/** Checks a host and a port, and throws a `CcsgError` of kind `validation` if either is wrong. */
export function parseAddress(host: string, port: number = DEFAULT_PORT): Address {
  if (!Number.isInteger(port) || port < 1 || port > 65535) {
    throw new CcsgError("validation", `The port must be a whole number from 1 to 65535, not ${port}.`);
  }
  const bare = typeof host === "string" ? host.replace(/^\[(.*)\]$/, "$1") : "";
  const authority = `${bare.includes(":") ? `[${bare}]` : bare}:${port}`;
  if (/[\s/\\@?#]/.test(bare) || !URL.canParse(`https://${authority}`)) {
    // The message does not quote the host, because a pasted URL can hold a password.
    throw new CcsgError(
      "validation",
      "The host must be a name or an IP address, without scheme, port or path.",
    );
  }
  return { host: bare, port, authority };
}
