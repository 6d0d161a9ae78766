import { CcsgError, codeOf, messageOf, rootCause } from "../error.js";
import type { TlsOptions } from "../tls/options.js";
import type { Address } from "./address.js";
import type { Progress } from "./senders/sender.js";

const NEVER_CONNECTED = new Set(["ECONNREFUSED", "ENOTFOUND", "EAI_AGAIN", "UND_ERR_CONNECT_TIMEOUT"]);
const TIMED_OUT = /^(ETIMEDOUT|UND_ERR_\w+_TIMEOUT)$/;

export interface Circumstances {
  readonly address: Address;
  readonly tls?: TlsOptions;
  readonly proxy?: string;
  /** How far the request got. It is missing if our own connection was not used, as under a mock. */
  readonly progress?: Progress;
  /** True if the connection is HTTPS and the server has never answered. */
  readonly suspectTls: boolean;
  /** Masks secrets in what a `fetch` said, as it may quote the request. */
  readonly mask: (text: string) => string;
}

/** Turns what a sender threw into an error that says what to do. */
export async function explain(thrown: unknown, circumstances: Circumstances): Promise<CcsgError> {
  const { address, tls, proxy, progress, suspectTls, mask } = circumstances;
  const { authority } = address;
  const [reported, failure] = [rootCause(thrown), progress?.failure];
  // If an error comes from another realm, such as Jest's, fetch keeps only its text.
  const root = failure && messageOf(reported) === String(failure) ? rootCause(failure) : reported;
  if (root instanceof CcsgError) return root;
  const [text, code = ""] = [messageOf(root), codeOf(root)];
  // The connection's own error holds no secret. Masking a chance match in it would give the secret away.
  const cause = plainCause(root, root === rootCause(failure) ? String : mask);
  const kind = TIMED_OUT.test(code) ? "timeout" : "network";
  const unsent = (message: string): CcsgError =>
    new CcsgError(kind, message, { cause, outcomeUnknown: false });

  if (NEVER_CONNECTED.has(code) || /^(connect|getaddrinfo)$/.test(syscallOf(root)))
    return unsent(`Cannot connect to ${authority} (${code}). Check host, port and any firewall between.`);
  if (isBlockedPort(root))
    return unsent(`fetch blocks port ${address.port}, which belongs to another protocol. Use another port.`);
  if (/redirect/i.test(text)) {
    const message = `${authority} answered with a redirect, which is never followed. Check host and port.`;
    return new CcsgError("protocol", message, { cause });
  }
  if (suspectTls) {
    const { diagnose } = await import("../tls/diagnose.js");
    // If a mock failed the request, the TLS settings are withheld so that the real host is not probed.
    const diagnosis = await diagnose(address, progress && tls, cause, proxy);
    if (diagnosis) return diagnosis;
  }
  if (/before secure TLS connection was established/.test(text)) {
    const remedy = tls
      ? "Check the port, and the client's IP address in the appliance's Web Services API entry."
      : "An appliance wants a client certificate: give it in the tls option (--pfx).";
    return unsent(`${authority} hung up during the TLS handshake. ${remedy}`);
  }
  // Node says "aborted" for a reply that was cut off, although no caller has aborted anything.
  const what = text === "aborted" ? "the other side closed it" : cause.message;
  const message = `The connection to ${authority} failed: ${what}. Check the network and the appliance.`;
  return new CcsgError(kind, message, { cause });
}

/** Whether fetch refused the port. It refuses some ports before it looks at a dispatcher. */
export const isBlockedPort = (thrown: unknown): boolean => messageOf(rootCause(thrown)) === "bad port";

const syscallOf = (error: unknown): string => String((error as { syscall?: unknown } | null)?.syscall ?? "");

/** Copies an error's masked message and its code, without the bytes that some parser errors carry. */
export function plainCause(error: unknown, mask: (text: string) => string): Error & { code?: string } {
  const code = codeOf(error);
  return Object.assign(new Error(mask(messageOf(error))), code ? { code } : {});
}
