import { CcsgError } from "../error.js";
import { type Address, parseAddress } from "./address.js";

export interface ProxyServer extends Address {
  readonly kind: "http" | "socks5";
  readonly credentials?: { readonly username: string; readonly password: string };
}

const SCHEMES = new Map<string, { kind: ProxyServer["kind"]; port: number }>([
  ["http:", { kind: "http", port: 80 }],
  ["socks5:", { kind: "socks5", port: 1080 }],
  ["socks5h:", { kind: "socks5", port: 1080 }],
]);
const SOCKS_CREDENTIAL_BYTES = 255;

/** Parses a proxy's URL. No error message quotes the URL, because it can hold a password. */
export function parseProxy(proxy: string | undefined): ProxyServer | undefined {
  if (proxy === undefined || proxy === "") return undefined;
  const url = URL.canParse(proxy) ? new URL(proxy) : undefined;
  const scheme = url && SCHEMES.get(url.protocol);
  if (!url || !scheme || !url.hostname || url.pathname.length > 1 || url.search || url.hash) {
    throw new CcsgError(
      "validation",
      "The proxy must be http://HOST:PORT or socks5://HOST:PORT. Any USER:PASSWORD@ goes before the host, percent-encoded.",
    );
  }
  const server = { ...parseAddress(url.hostname, Number(url.port || scheme.port)), kind: scheme.kind };
  if (!url.username && !url.password) return server;
  const credentials = { username: decoded(url.username), password: decoded(url.password) };
  const tooLong = Object.values(credentials).some((text) => Buffer.byteLength(text) > SOCKS_CREDENTIAL_BYTES);
  if (server.kind === "socks5" && tooLong) {
    const message = `A SOCKS5 proxy takes a user name and a password of up to ${SOCKS_CREDENTIAL_BYTES} bytes each.`;
    throw new CcsgError("validation", message);
  }
  return { ...server, credentials };
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    throw new CcsgError("validation", "The proxy's credentials must be percent-encoded: write % as %25.");
  }
}

/**
 * Returns a sentence to add to the message of a failed connection if `HTTPS_PROXY` is set but `proxy` is not.
 * The sentence starts with a space, and says that the variable is not used. Otherwise it returns `""`.
 */
export function proxyHint(
  proxy: string | undefined,
  env: Readonly<Record<string, string | undefined>> = process.env,
): string {
  const variable = proxy ? undefined : ["HTTPS_PROXY", "https_proxy"].find((name) => env[name]);
  return variable
    ? ` ${variable} is set but is not used: to go through a proxy, give it in proxy (--proxy).`
    : "";
}
