import { isUtf8 } from "node:buffer";
import { createHmac, randomBytes } from "node:crypto";
import type { Account } from "@ccsg/runtime/toolkit";
import { Problem } from "../problem.js";

const KEY = randomBytes(32);

/** The name and password that a request came with. */
export interface Login {
  /** As it was given. */
  readonly name: string;
  readonly credentials: Account & { readonly password: string };
  /** The same for all the spellings that a directory may take for one account. */
  readonly account: string;
  /** Stands for name and password. Its key is secret, so comparing it gives nothing away. */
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
  // A directory takes an empty password for an anonymous sign-on, which succeeds.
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
