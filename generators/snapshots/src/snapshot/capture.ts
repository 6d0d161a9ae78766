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

export interface CaptureOptions
  extends OverlayOptions,
    Pick<TransportOptions, "http" | "timeoutMs" | "onXml"> {
  readonly host: string;
  readonly port?: number | undefined;
  readonly wsdlPort?: number | undefined;
  readonly tls?: TlsOptions | undefined;
  /** As for `createTransport`. Plain HTTP goes through a tunnel too. */
  readonly proxy?: string | undefined;
  /** Taken on trust without `credentials`, and checked with them. */
  readonly apiVersion?: string | undefined;
  readonly credentials?: Credentials | undefined;
  /** Services that the overlay does not list, such as `PowerManagement`. */
  readonly services?: readonly string[] | undefined;
  /** Further services that may be absent. */
  readonly optionalServices?: readonly string[] | undefined;
  readonly onProgress?: ((message: string) => void) | undefined;
}

class NotFound extends UsageError {}

const portNameOf = (service: string): string =>
  `${service.replace(/^CC_SG_/, "").replace(/Service(Port)?$/, "")}ServicePort`;

/** Downloads every service's WSDL and learns the API version. Writes nothing. */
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
    // Only the path is kept: whichever host an import names, it is asked of the one that the user gave.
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

  /** Resolves to the refusals of those that are not there. */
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
