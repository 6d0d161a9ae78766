import { isUtf8 } from "node:buffer";
import type { IncomingMessage } from "node:http";
import { formatSize } from "@ccsg/runtime/toolkit";
import type { Limits } from "../limits.js";
import { Problem } from "../problem.js";

const badBody = (detail: string, status = 400): Problem => new Problem(status, "validation", detail);

/**
 * Throws unless the body is declared as uncompressed JSON. This also keeps other sites out: a browser sends
 * JSON to another site only after a CORS preflight, which the gateway never approves.
 */
export function requireJson({ headers }: IncomingMessage): void {
  if (!/^application\/json\s*(;\s*charset="?utf-?8"?\s*)?$/i.test(headers["content-type"] ?? ""))
    throw badBody("Send the header `Content-Type: application/json`, and the body in UTF-8.", 415);
  const codings = `${headers["content-encoding"] ?? ""},${headers["transfer-encoding"] ?? ""}`.split(",");
  if (codings.some((coding) => !/^\s*(identity|chunked)?\s*$/i.test(coding)))
    throw new Problem(415, "validation", "Send the body uncompressed.", {
      headers: { "accept-encoding": "identity" },
    });
}

function receive(request: IncomingMessage, { maxBodyBytes, receiveMs }: Limits): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  return new Promise((resolve, reject) => {
    const stop = (problem?: Problem): void => {
      clearTimeout(timer);
      request.off("data", take);
      if (problem) reject(problem);
      else resolve(Buffer.concat(chunks));
    };
    const limitTo = (bytes: number): void => {
      if (bytes > maxBodyBytes) stop(badBody(`The body is larger than ${formatSize(maxBodyBytes)}.`, 413));
    };
    const take = (chunk: Buffer): void => {
      chunks.push(chunk);
      size += chunk.length;
      limitTo(size);
    };
    const late = (): void => stop(badBody(`The body did not arrive within ${receiveMs} ms.`, 408));
    const timer = setTimeout(late, receiveMs).unref();
    request.on("data", take).once("end", stop);
    request.once("error", () => stop(badBody("The body was cut off.")));
    limitTo(Number(request.headers["content-length"]));
  });
}

const isDeeperThan = (depth: number, value: unknown): boolean =>
  typeof value === "object" &&
  value !== null &&
  (depth === 0 || Object.values(value).some((each) => isDeeperThan(depth - 1, each)));

function parse(bytes: Buffer): unknown {
  if (!isUtf8(bytes)) throw badBody("The body is not UTF-8.");
  try {
    return JSON.parse(bytes.toString().trim() || "{}");
  } catch {
    // The parser's message quotes the text, which may hold a password.
    throw badBody("The body is not JSON.");
  }
}

/** Reads and parses the body within the limits. An empty body stands for `{}`. */
export async function readJson(request: IncomingMessage, limits: Limits): Promise<unknown> {
  const json = parse(await receive(request, limits));
  if (isDeeperThan(limits.maxDepth, json))
    throw badBody(`The body is nested more than ${limits.maxDepth} deep.`);
  return json;
}
