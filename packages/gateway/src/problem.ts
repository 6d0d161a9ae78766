import { STATUS_CODES } from "node:http";
import { CcsgError, type ErrorKind, type Issue } from "@ccsg/runtime";
import { describeIssues } from "@ccsg/runtime/toolkit";
import type { Log } from "./log.js";

type Kind = ErrorKind | "forbidden" | "busy" | "repeat" | "internal";

const STATUSES: Readonly<Record<ErrorKind, number>> = {
  validation: 400,
  unsupported: 404,
  fault: 422,
  power: 422,
  tls: 502,
  network: 502,
  protocol: 502,
  session: 502,
  aborted: 503,
  timeout: 504,
};

interface Extras {
  /** Further members of the body. */
  readonly members?: object;
  readonly headers?: Readonly<Record<string, string>>;
}

/** A failure that is sent to the caller as an RFC 9457 problem. */
export class Problem extends Error {
  readonly status: number;
  readonly body: Readonly<Record<string, unknown>>;
  readonly #headers: Extras["headers"];

  constructor(status: number, kind: Kind, detail: string, { members, headers }: Extras = {}) {
    super(detail);
    this.status = status;
    const title = STATUS_CODES[status];
    this.body = { type: "about:blank", title, status, detail, kind, outcomeUnknown: false, ...members };
    this.#headers = headers;
  }

  /** Returns a copy of this problem with further members. */
  with(members: object): Problem {
    const kind = this.body.kind as Kind;
    return new Problem(this.status, kind, this.message, {
      members: { ...this.body, ...members },
      headers: this.#headers,
    });
  }

  /**
   * The text for the log. It leaves out the appliance's message for a refused sign-on, because that may quote
   * the name, and the name may be a password typed in the wrong place.
   */
  get summary(): string {
    const { code, exception } = this.body;
    return this.status === 401 && exception
      ? `The appliance refused the sign-on (${code ?? exception}).`
      : this.message;
  }

  response(): Response {
    const challenge = this.status === 401 && { "www-authenticate": 'Basic realm="CC-SG", charset="UTF-8"' };
    const headers = { "content-type": "application/problem+json", ...challenge, ...this.#headers };
    return new Response(`${JSON.stringify(this.body)}\n`, { status: this.status, headers });
  }
}

/** Returns an error's HTTP status. A power job whose end was not seen gets 504, as it was not refused. */
const statusOf = ({ kind, outcomeUnknown }: CcsgError): number =>
  kind === "power" && outcomeUnknown ? 504 : STATUSES[kind];

export function failureOfCall(
  error: CcsgError,
  { status = statusOf(error), kind = error.kind, ...more }: { status?: number; kind?: Kind } & Extras = {},
): Problem {
  const { code, exception, issues, outcomeUnknown = false } = error;
  return new Problem(status, kind, error.message, {
    members: { code, exception, issues, outcomeUnknown, ...more.members },
  });
}

/**
 * Turns any error into a problem. An unexpected error's message could hold anything, so it is only logged.
 */
export function problemOf(error: unknown, log: Log): Problem {
  if (error instanceof Problem) return error;
  if (error instanceof CcsgError) return failureOfCall(error);
  log.note("error", `${error instanceof Error ? error.stack : error}`);
  return new Problem(500, "internal", "The gateway failed. Its log says why.", {
    members: { outcomeUnknown: true },
  });
}

export const invalidInput = (issues: readonly Issue[]): Problem =>
  new Problem(400, "validation", `Nothing was sent, as the input is not valid. ${describeIssues(issues)}`, {
    members: { issues },
  });

export const busy = (
  detail: string,
  { status = 503, waitMs = 1000 }: { status?: number; waitMs?: number } = {},
): Problem =>
  new Problem(status, "busy", `${detail} Nothing was sent.`, {
    headers: { "retry-after": String(Math.ceil(waitMs / 1000)) },
  });

export const wrongMethod = (allow: string): Problem =>
  new Problem(405, "unsupported", `This route takes ${allow}.`, { headers: { allow } });
