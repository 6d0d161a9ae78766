import { printable } from "@ccsg/runtime/toolkit";

export const LOG_FORMATS = ["text", "json"] as const;
export type LogFormat = (typeof LOG_FORMATS)[number];

/** The details that a route adds to its request's log entry. */
export interface Facts {
  /** It is set only after the sign-on, because a refused name may be a password typed in the wrong place. */
  user?: string;
  node?: string;
  operation?: string;
  job?: string;
  outcome?: string;
  cause?: string;
}

interface RequestEntry extends Facts {
  readonly since: number;
  readonly address: string;
  readonly method: string;
  readonly path: string;
  readonly status: number;
}

const pairs = (facts: Facts): string =>
  Object.entries(facts)
    .map(([name, value]) => (value === undefined ? "" : ` ${name}=${JSON.stringify(value)}`))
    .join("");

/** Writes each event as one line, of text or of JSON. */
export class Log {
  readonly #write: (line: string) => void;
  readonly #format: LogFormat;

  constructor(write: (line: string) => void, format: LogFormat = "text") {
    this.#write = write;
    this.#format = format;
  }

  note(level: "info" | "warning" | "error", message: string, facts: Facts = {}): void {
    const line =
      this.#format === "json"
        ? JSON.stringify({ time: new Date(), level, message, ...facts })
        : `${level === "info" ? "" : `${level}: `}${message}${pairs(facts)}`;
    this.#write(printable(line));
  }

  request({ since, address, user, method, path, status, ...facts }: RequestEntry): void {
    const [time, ms] = [new Date(since).toISOString(), Date.now() - since];
    const level = status >= 500 ? "error" : status >= 400 ? "warning" : "info";
    const line =
      this.#format === "json"
        ? JSON.stringify({
            time,
            level,
            message: "request",
            address,
            user,
            method,
            path,
            status,
            ms,
            ...facts,
          })
        : `${time} ${address} ${user ?? "-"} ${method} ${path} ${status} ${ms} ms${pairs(facts)}`;
    this.#write(printable(line));
  }
}
