// GET /v1/report

import { CcsgError, type ComplexType, type Field, type Operation } from "@ccsg/runtime";
import { type Route, withoutFields } from "@ccsg/runtime/openapi";
import {
  type Bag,
  builtinOf,
  isComplex,
  parseSimple,
  resultField,
  shapeOf,
  withDeadline,
} from "@ccsg/runtime/toolkit";
import { RESPONSE_ALREADY_SENT } from "@hono/node-server/utils/response";
import type { Log } from "../log.js";
import { Problem, problemOf } from "../problem.js";
import { attend, type Exchange, inputOf, toJson } from "./exchange.js";

const DAY_MS = 86_400_000;
const CHUNK_LENGTH = 65_536;
/** How long the final error line may take if the reader has already stalled or the gateway is stopping. */
const LAST_LINE_MS = 2000;
const MOST_TRIES = 3;
const HEADERS = { "content-type": "application/x-ndjson" };

export interface Streaming {
  readonly stallMs: number;
  readonly stopping: AbortSignal;
  readonly log: Log;
}

export function reportRoute(runReport: Operation): Route {
  const records = shapeOf(resultField(runReport)?.type as ComplexType).byName.get("records") as Field;
  const operation: Operation = {
    name: "report",
    doc: "Streams the log, a record on each line, and then deletes the report.\n\nIf it breaks midway, the last line starts with `error:` and the connection is cut.",
    effect: "read",
    request: withoutFields(runReport.request, ["sessionID", "numberOfRecordsToGet"]),
    reply: { kind: "complex", fields: () => [{ ...records, nillable: false }] },
    faults: [],
  };
  return { path: "/v1/report", group: "gateway", operation, streams: true };
}

/** Turns a query into JSON input. A query has only text, so numbers and booleans are parsed by their type. */
function queryAsJson(request: ComplexType, query: URLSearchParams): unknown {
  const entries = [...query.keys()].map((name) => {
    const type = shapeOf(request).byName.get(name)?.type;
    const values = query.getAll(name).map((text) => {
      if (!type || type === "anyType" || isComplex(type)) return text;
      // A query reads the "+" of an offset as a space.
      if (builtinOf(type) === "dateTime") return text.replace(/(T[\d:.]+) (?=\d\d:\d\d$)/, "$1+");
      const value = parseSimple(type, text);
      return typeof value === "number" || typeof value === "boolean" ? value : text;
    });
    return [name, values.length > 1 ? values : values[0]];
  });
  return Object.fromEntries(entries);
}

/**
 * Throws if the range has no start and ends before today, because its empty report would look as if nothing
 * had been logged. The appliance's zone is not known, so midnight is taken in UTC.
 */
function refuseEndWithoutStart({ startDateTime, endDateTime }: Bag): void {
  const midnight = Date.now() - (Date.now() % DAY_MS);
  if (startDateTime || !(endDateTime instanceof Date) || endDateTime.getTime() > midnight) return;
  const detail =
    "A report starts at the appliance's last midnight, and endDateTime is before today. Give startDateTime too.";
  throw new Problem(400, "validation", detail);
}

/**
 * Returns one line of NDJSON. It escapes three characters that JSON allows unescaped, because Python's
 * `splitlines` ends a line at each of them.
 */
const lineOf = (value: unknown): string =>
  toJson(value).replace(
    /[\u0085\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

/** Streams a report. A failure before the first chunk gets an ordinary problem as its reply. */
export async function report(exchange: Exchange, { stallMs, stopping, log }: Streaming): Promise<Response> {
  const { route, user, query, incoming, outgoing, hungUp, pending, facts } = exchange;
  const { request } = route.operation;
  const filter = inputOf(request, queryAsJson(request, query));
  if (incoming.httpVersion === "1.0")
    throw new Problem(505, "unsupported", "Use HTTP/1.1: in 1.0 a report that breaks off looks whole.");
  if (incoming.method === "HEAD") return new Response(null, { headers: HEADERS });

  const write = (text: string, timeoutMs: number, signal: AbortSignal): Promise<unknown> =>
    withDeadline({ timeoutMs, signal }, () => new Promise((taken) => outgoing.write(text, taken)));
  const ended = AbortSignal.any([stopping, hungUp]);
  const start = (): unknown => outgoing.headersSent || outgoing.writeHead(200, HEADERS);
  let chunk = "";

  async function stream(tries = 1): Promise<void> {
    try {
      // No `signal` is passed: cutting `runReport` short would leave a report whose ID nobody knows.
      for await (const record of user.cc.reportRecords(filter, { stopSignal: pending.signal })) {
        chunk += lineOf(record);
        if (chunk.length < CHUNK_LENGTH) continue;
        await exchange.confirmUser();
        start();
        const sent = write(chunk, stallMs, ended);
        chunk = "";
        await sent;
      }
    } catch (error) {
      const mayPass =
        error instanceof CcsgError && ["session", "network"].includes(error.kind) && !user.refusal;
      if (!mayPass || outgoing.headersSent || ended.aborted || tries >= MOST_TRIES) throw error;
      chunk = "";
      await stream(tries + 1);
    }
  }

  try {
    await attend(exchange, stream);
    if (!chunk && !outgoing.headersSent) refuseEndWithoutStart(filter);
    start();
    outgoing.end(chunk);
  } catch (error) {
    // A report changes nothing, so its outcome never counts as unknown.
    if (!outgoing.headersSent) throw problemOf(error, log).with({ outcomeUnknown: false });
    const problem = stopping.aborted
      ? new Problem(503, "aborted", "The gateway is shutting down.")
      : problemOf(error, log);
    facts.cause = hungUp.aborted ? "Its reader left." : problem.summary;
    log.note("warning", `A report for ${user.login.name} broke off. ${facts.cause}`);
    // The last line is not JSON, so that a reader that misses the cut connection still fails.
    const last = `${chunk}error: ${lineOf(problem.body)}`;
    const hurried = stopping.aborted || outgoing.writableLength > 0;
    await (hurried ? write(last, LAST_LINE_MS, hungUp) : write(last, stallMs, ended)).catch(() => {});
    outgoing.destroy();
  }
  return RESPONSE_ALREADY_SENT;
}
