import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { CcsgError, type TlsOptions } from "@ccsg/runtime";
import {
  type Address,
  DEFAULT_PORT,
  DEFAULT_WSDL_PORT,
  messageOf,
  parseAddress,
  UsageError,
} from "@ccsg/runtime/toolkit";
import type { Credentials } from "@ccsg/snapshots";
import { type Command, InvalidArgumentError, Option } from "commander";
import { ask } from "./prompt.js";

export interface ConnectionFlags {
  readonly host?: string;
  readonly port?: number;
  readonly wsdlPort?: number;
  readonly pfx?: string;
  readonly cert?: string;
  readonly key?: string;
  readonly serverCert?: string;
  readonly fingerprint?: string;
  readonly legacyTls?: boolean;
  readonly user?: string;
  readonly remoteModule?: string;
}

const FLAGS = [
  ["--host <host>", "the appliance's name or address"],
  ["--port <port>", `its HTTPS port (default: ${DEFAULT_PORT})`],
  [
    "--wsdl-port <port>",
    `its plain HTTP port, for WSDL without a certificate (default: ${DEFAULT_WSDL_PORT})`,
  ],
  ["--pfx <file>", "the client's .p12 file; its passphrase is CCSG_PFX_PASSPHRASE or asked for"],
  ["--cert <file>", "the client's certificate in PEM, with --key"],
  ["--key <file>", "the client's key in PEM"],
  [
    "--server-cert <file>",
    "the server certificate to trust, PEM or DER (default: the one that `ccsg trust` saved)",
  ],
  ["--fingerprint <sha256>", "the fingerprint of the server certificate to trust"],
  ["--user <name>", "who signs on; the password is CCSG_PASSWORD or asked for"],
  ["--remote-module <name>", "a remote (AD) user's module, without which their sign-off is refused"],
] as const;

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError("A port is a number from 1 to 65535.");
}

export function addConnectionOptions(command: Command): Command {
  for (const [flag, description] of FLAGS) {
    const option = new Option(flag, description);
    option.env(`CCSG_${option.name().replace("-", "_").toUpperCase()}`);
    command.addOption(flag.endsWith("<port>") ? option.argParser(parsePort) : option);
  }
  // Commander would take CCSG_LEGACY_TLS=0 for yes.
  const legacy = /^(1|true|yes)$/i.test(process.env.CCSG_LEGACY_TLS ?? "") || undefined;
  return command.option("--legacy-tls", "allow TLS 1.0, for old firmware (env: CCSG_LEGACY_TLS=1)", legacy);
}

export function savedCertificatePath(host: string, port: number): string {
  const name = `${parseAddress(host, port)
    .host.toLowerCase()
    .replace(/[^\w.-]/g, "_")}_${port}.pem`;
  return join(process.env.XDG_CONFIG_HOME || join(homedir(), ".config"), "ccsg", name);
}

function contents(flag: string, file: string | undefined): Buffer | undefined {
  try {
    return file ? readFileSync(file) : undefined;
  } catch (error) {
    throw new UsageError(`The file given for ${flag} cannot be read: ${messageOf(error)}`);
  }
}

async function needsPassphrase(tls: TlsOptions): Promise<boolean> {
  const { clientCertificateOf } = await import("@ccsg/runtime/diagnostics");
  return clientCertificateOf(tls).then(
    () => false,
    (error) => error instanceof CcsgError && error.tlsProblem === "passphrase",
  );
}

export function addressFrom({ host, port }: ConnectionFlags): Address {
  if (!host) throw new UsageError("Give the appliance's address with --host or CCSG_HOST.");
  return parseAddress(host, port);
}

/** Reads the files that the flags name, and asks for a passphrase if one is needed. */
export async function connectionFrom(
  flags: ConnectionFlags,
): Promise<{ host: string; port: number; wsdlPort: number; tls?: TlsOptions }> {
  const { host, port } = addressFrom(flags);
  const { wsdlPort = DEFAULT_WSDL_PORT } = flags;
  const saved = savedCertificatePath(host, port);
  const fingerprint = flags.fingerprint || undefined;
  const tls: TlsOptions = {
    pfx: contents("--pfx", flags.pfx),
    cert: contents("--cert", flags.cert),
    key: contents("--key", flags.key),
    serverCertificate: contents(
      "--server-cert",
      flags.serverCert || (!fingerprint && existsSync(saved) ? saved : undefined),
    ),
    fingerprint,
    legacy: flags.legacyTls,
    passphrase: process.env.CCSG_PFX_PASSPHRASE,
  };
  const prompt = tls.passphrase === undefined && process.stdin.isTTY && (await needsPassphrase(tls));
  const passphrase = prompt
    ? await ask("Passphrase of the client certificate: ", { secret: true })
    : tls.passphrase;
  return { host, port, wsdlPort, tls: { ...tls, passphrase } };
}

export async function credentialsFrom({ user, remoteModule }: ConnectionFlags): Promise<Credentials> {
  if (!user) throw new UsageError("Give the user to sign on as with --user or CCSG_USER.");
  const given = process.env.CCSG_PASSWORD;
  if (!given && !process.stdin.isTTY)
    throw new UsageError("Set CCSG_PASSWORD: there is no terminal to ask for the password on.");
  const password = given || (await ask(`Password for ${user}: `, { secret: true }));
  return { username: user, password, remoteModule: remoteModule || undefined };
}
