import { setTimeout as sleep } from "node:timers/promises";
import type { TlsOptions, TransportOptions } from "@ccsg/runtime";
import {
  createConnection,
  DEFAULT_WSDL_PORT,
  formatSize,
  readChunks,
  UsageError,
  withDeadline,
} from "@ccsg/runtime/toolkit";
import { type Document, DocumentLoader, MAX_BYTES, type Source } from "@ccsg/wsdl-model";
import { describeSet } from "../overlay/describe-set.js";
import { loadOverlay, type OverlayOptions } from "../overlay/overlay.js";
import { learnVersion } from "./learn-version.js";
import type { Credentials } from "./signed-on.js";
import { checkedVersion, type Snapshot, servicePath, snapshotOf } from "./snapshot.js";

const TIMEOUT_MS = 60_000;
/** A service that is starting answers 404 for a moment. */
const ASK_AGAIN_MS = 1000;
const SAVE_BY_HAND =
  "Save each service's WSDL with a browser that is let in, and give their folder to ccsg-gen --wsdl.";

/**
 * How to reach an appliance, and which of its services to capture. `timeoutMs` applies to each download and
 * each call. `onXml` sees only SOAP calls, and not the downloads.
 */
export interface CaptureOptions
  extends OverlayOptions,
    Pick<TransportOptions, "http" | "timeoutMs" | "onXml"> {
  /** The appliance's name, IPv4 address or IPv6 address. */
  readonly host: string;
  /**
   * The mutual-TLS port. Calls go there, and so do the downloads if `tls` has a client certificate.
   *
   * @defaultValue 9443
   */
  readonly port?: number | undefined;
  /**
   * The plain HTTP port that the WSDL is downloaded from if `tls` has no client certificate.
   *
   * @defaultValue 8080
   */
  readonly wsdlPort?: number | undefined;
  /** The client certificate, and how to check the server's certificate. */
  readonly tls?: TlsOptions | undefined;
  /**
   * A jump host, as for `createTransport`: `http://host:port` or `socks5://host:port`. Downloads over plain
   * HTTP are tunnelled through it too.
   */
  readonly proxy?: string | undefined;
  /**
   * The appliance's API version, such as `1.2.0`. `captureSnapshot` needs it if there are no `credentials`,
   * and otherwise fails if the appliance reports another.
   */
  readonly apiVersion?: string | undefined;
  /** The account that signs on to learn the API version. Without it, nobody signs on. */
  readonly credentials?: Credentials | undefined;
  /** Services to capture besides the overlay's, such as `PowerManagement`. A missing one is an error. */
  readonly services?: readonly string[] | undefined;
  /** Further services to capture if the appliance has them. A missing one is left out. */
  readonly optionalServices?: readonly string[] | undefined;
  /** Called with a line of text for each step of the capture, such as a service that was downloaded. */
  readonly onProgress?: ((message: string) => void) | undefined;
}

class NotFound extends UsageError {}

const portNameOf = (service: string): string =>
  `${service.replace(/^CC_SG_/, "").replace(/Service(Port)?$/, "")}ServicePort`;

/**
 * Downloads the WSDL of an appliance's services as a snapshot, and writes nothing to disk. With `credentials`
 * it signs on to learn the API version. Without them it needs `apiVersion`.
 *
 * It asks for the services that the overlay lists and those that the options name. A service that answers 404
 * twice, a second apart, is left out, unless `services` names it.
 *
 * @example
 * ```ts
 * import type { TlsOptions } from "@ccsg/runtime";
 * import { type Credentials, captureSnapshot } from "@ccsg/snapshots";
 *
 * declare const tls: TlsOptions;
 * declare const credentials: Credentials;
 *
 * const snapshot = await captureSnapshot({ host: "ccsg.example", tls, credentials });
 * console.log(snapshot.apiVersion, [...snapshot.files.keys()]);
 * ```
 */
export async function captureSnapshot(options: CaptureOptions): Promise<Snapshot> {
  const { host, port, tls, proxy, http, credentials, onProgress } = options;
  const given = options.apiVersion === undefined ? undefined : checkedVersion(options.apiVersion);
  if (!given && !credentials)
    throw new UsageError(
      "Give --user with a client certificate to learn the API version, or give --api-version.",
    );
  const secure = Boolean(tls?.pfx || tls?.cert);
  const connection = createConnection(
    secure
      ? { host, port, tls, proxy, http }
      : { host, port: options.wsdlPort ?? DEFAULT_WSDL_PORT, protocol: "http", proxy, http },
  );

  const source: Source = {
    read: (path, maxBytes) =>
      withDeadline({ timeoutMs: options.timeoutMs ?? TIMEOUT_MS, advice: connection.advice }, (signal) =>
        connection.exchange(path, { signal }, async (response) => {
          const chunks: Uint8Array[] = [];
          const advice = `A WSDL set may have ${formatSize(MAX_BYTES)} in all.`;
          await readChunks(response, { maxBytes, advice, signal }, (chunk) => chunks.push(chunk) > 0);
          const charset = /charset="?([\w-]+)/i.exec(response.headers.get("content-type") ?? "")?.[1];
          return { status: response.status, bytes: Buffer.concat(chunks), charset };
        }),
      ).then((reply) => {
        if (reply.status === 200) return reply;
        throw new (reply.status === 404 ? NotFound : UsageError)(
          `${connection.address.authority} answered ${path} with HTTP ${reply.status}.${[401, 403].includes(reply.status) ? ` ${SAVE_BY_HAND}` : ""}`,
        );
      }),
    // An import is always fetched from the host that the user gave, so its own host is dropped.
    resolve({ location, from }) {
      const { protocol, pathname, search } = new URL(location, `http://host${from}`);
      if (!/^https?:$/.test(protocol))
        throw new Error("only HTTP locations can be fetched from an appliance.");
      return pathname + search;
    },
  };

  const loader = new DocumentLoader(source);
  const asked = (options.services ?? []).map(portNameOf);
  const documents: Document[] = [];

  /** Downloads these services, and resolves to the 404 errors of those that are missing. */
  async function download(names: Iterable<string>): Promise<Map<string, NotFound>> {
    const absent = new Map<string, NotFound>();
    for (const name of names) {
      try {
        documents.push(await loader.load(`${servicePath(name)}?wsdl`));
        onProgress?.(`${name}: downloaded`);
      } catch (error) {
        if (!(error instanceof NotFound)) throw error;
        absent.set(name, error);
      }
    }
    return absent;
  }

  try {
    const listed = [...Object.keys(loadOverlay(options).services), ...(options.optionalServices ?? [])];
    let absent = await download(new Set([...listed.map(portNameOf), ...asked]));
    if (absent.size > 0 && documents.length > 0) {
      await sleep(ASK_AGAIN_MS);
      absent = await download(absent.keys());
    }
    for (const [name, refusal] of absent) {
      if (asked.includes(name)) throw refusal;
      onProgress?.(`${name}: not on this appliance`);
    }
  } finally {
    await connection.close();
  }
  if (documents.length === 0)
    throw new UsageError(`${connection.address.authority} serves no CC-SG WSDL. Check host and port.`);

  const snapshot = await snapshotOf(documents, given ?? "0.0.0", loader.warnings);
  if (!credentials) return snapshot;
  onProgress?.("Signing on to learn the API version");
  const warnings = [...snapshot.warnings];
  const { services } = await describeSet(snapshot, options);
  const apiVersion = await learnVersion(services, options, credentials, warnings);
  if (given && given !== apiVersion)
    throw new UsageError(`The appliance has API ${apiVersion}, not ${given}. Drop --api-version.`);
  return { ...snapshot, apiVersion, warnings };
}
