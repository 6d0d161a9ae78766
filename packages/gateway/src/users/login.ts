import { isUtf8 } from "node:buffer";
import { createHmac, randomBytes } from "node:crypto";
import type { Account } from "@ccsg/runtime/toolkit";
import { Problem } from "../problem.js";

const KEY = randomBytes(32);

/** The name and password that a request came with. */
export interface Login {
  /** The name as the caller gave it. */
  readonly name: string;
  readonly credentials: Account & { readonly password: string };
  /** The name in lower case and Unicode normal form, so that `Ann` and `ann` share one count of failures. */
  readonly account: string;
  /**
   * An HMAC of the name and password. Logins are compared by it, so that timing reveals nothing of a
   * password.
   */
  readonly digest: string;
  /** Where the request came from. */
  readonly address: string;
}

/** Reads HTTP Basic. `USER@MODULE` is a remote user if MODULE is `remoteModule`. */
export function loginFrom(
  authorization: string | undefined,
  remoteModule: string | undefined,
  address = "",
): Login {
  const bytes = Buffer.from(/^basic +([a-z0-9+/]+=*) *$/i.exec(authorization ?? "")?.[1] ?? "", "base64");
  // Python's requests sends Latin-1.
  const text = bytes.toString(isUtf8(bytes) ? "utf8" : "latin1");
  // An empty password is refused, because an LDAP server takes it for an anonymous sign-on, which succeeds.
  const [, name, password] = /^([^:\p{Cc}]+):(\P{Cc}+)$/u.exec(text) ?? [];
  if (!name || !password)
    throw new Problem(401, "session", "Give your CC-SG name and password with HTTP Basic.");
  const remote = remoteModule && name.endsWith(`@${remoteModule}`);
  const username = remote ? name.slice(0, -remoteModule.length - 1) : name;
  return {
    name,
    address,
    credentials: { username, password, remoteModule: remote ? remoteModule : undefined },
    account: username.normalize("NFKC").trim().toLowerCase(),
    digest: createHmac("sha256", KEY).update(text).digest("base64"),
  };
}
