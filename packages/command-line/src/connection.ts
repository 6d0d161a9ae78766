import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import type { TlsOptions, TransportOptions, XmlEvent } from "@ccsg/runtime";
import {
  type Address,
  CcsgError,
  DEFAULT_WSDL_PORT,
  messageOf,
  parseAddress,
  printable,
  UsageError,
} from "@ccsg/runtime/basics";
import { type Environment, findUserFolder, processEnvironment, userFolder } from "@ccsg/snapshots/files";
import { requireUtf8 } from "./arguments.js";
import type { ConnectionFlags } from "./connection-options.js";
import { ask } from "./prompt.js";
import { secretFrom } from "./secret-command.js";
import { type OutputStream, processSurroundings, type Surroundings } from "./surroundings.js";

/**
 * The transport options that the connection flags describe, and the WSDL port.
 * @internal
 */
export interface Connection
  extends Pick<TransportOptions, "host" | "http" | "proxy" | "tls" | "timeoutMs" | "onXml"> {
  readonly port: number;
  readonly wsdlPort: number;
}

/**
 * Returns the file in which `ccsg trust` saves an appliance's certificate by default.
 * @internal
 */
export function savedCertificatePath(
  host: string,
  port: number,
  environment: Environment = processEnvironment(),
): string {
  const name = `${parseAddress(host, port)
    .host.toLowerCase()
    .replace(/[^\w.-]/g, "_")}_${port}.pem`;
  return join(userFolder(environment, "config"), name);
}

function savedCertificate({ host, port }: Address, environment: Environment): string | undefined {
  const file = findUserFolder(environment, "config") && savedCertificatePath(host, port, environment);
  if (!file || !existsSync(file)) return undefined;
  if (statSync(file).size > 0) return file;
  throw new UsageError(`The trusted certificate in ${file} is empty. Run \`ccsg trust\` again.`);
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

async function passphraseFor(
  tls: TlsOptions,
  command: string | undefined,
  prompt: boolean,
  surroundings: Surroundings,
): Promise<string | undefined> {
  if (command && (tls.pfx || tls.key)) return secretFrom("--passphrase-command", command, surroundings);
  const given = requireUtf8(surroundings.env.CCSG_PFX_PASSPHRASE, "CCSG_PFX_PASSPHRASE");
  if (given !== undefined || !prompt || !surroundings.stdin.isTTY || !(await needsPassphrase(tls)))
    return given;
  return ask("Passphrase of the client certificate: ", { secret: true, surroundings });
}

function showXml({ direction, service, operation, xml }: XmlEvent, stderr: OutputStream): void {
  const lines = [`${direction === "request" ? ">" : "<"} ${service}.${operation}`, ...xml.split(/\r?\n/)];
  stderr.write(`${lines.map(printable).join("\n")}\n`);
}

/**
 * Returns the appliance's address, or throws if no host was given.
 * @internal
 */
export function addressFrom({ host, port }: ConnectionFlags): Address {
  if (!host)
    throw new UsageError("Give the appliance's address with --host or CCSG_HOST, or choose a --profile.");
  return parseAddress(host, port);
}

/**
 * Reads the files that the flags name, and asks for a passphrase if one is needed.
 * @internal
 */
export async function connectionFrom(
  flags: ConnectionFlags,
  {
    prompt = true,
    surroundings = processSurroundings(),
  }: { prompt?: boolean; surroundings?: Surroundings } = {},
): Promise<Connection> {
  const address = addressFrom(flags);
  const { host, port } = address;
  const { wsdlPort = DEFAULT_WSDL_PORT, pinnedBy, requestTimeout } = flags;
  const fingerprint = (pinnedBy !== "serverCert" && flags.fingerprint) || undefined;
  const serverCert = pinnedBy !== "fingerprint" && flags.serverCert;
  const tls: TlsOptions = {
    pfx: contents("--pfx", flags.pfx),
    cert: contents("--cert", flags.cert),
    key: contents("--key", flags.key),
    serverCertificate: contents(
      "--server-cert",
      serverCert || (fingerprint ? undefined : savedCertificate(address, surroundings)),
    ),
    fingerprint,
    legacy: flags.legacyTls,
  };
  return {
    host,
    port,
    wsdlPort,
    proxy: flags.proxy,
    tls: { ...tls, passphrase: await passphraseFor(tls, flags.passphraseCommand, prompt, surroundings) },
    timeoutMs: requestTimeout && Math.round(requestTimeout * 1000),
    onXml: flags.debug ? (event) => showXml(event, surroundings.stderr) : undefined,
  };
}

/**
 * Works as `connectionFrom`, and chooses `http: "node"`, which starts sooner than `fetch`. A command can do
 * so because no mock or wrapper of `fetch` has to see its calls.
 * @internal
 */
export const commandConnection = async (
  flags: ConnectionFlags,
  options: Parameters<typeof connectionFrom>[1],
): Promise<Connection> => ({ ...(await connectionFrom(flags, options)), http: "node" });
