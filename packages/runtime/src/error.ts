import { types } from "node:util";
import type { Operation } from "./descriptor.js";
import type { Path } from "./properties.js";
import { wireName } from "./shape.js";

export type ErrorKind =
  | "validation"
  | "fault"
  | "tls"
  | "network"
  | "timeout"
  | "aborted"
  | "protocol"
  | "unsupported"
  | "session"
  | "power";

/** Which part of TLS failed, for errors of kind `tls`. */
export type TlsProblem =
  "settings" | "passphrase" | "client-certificate" | "server-certificate" | "version" | "handshake";

export interface Issue {
  readonly path: Path;
  readonly message: string;
}

export interface ErrorDetails {
  readonly service?: string;
  readonly operation?: string;
  readonly cause?: unknown;
  /** A write may or may not have been carried out. Check before you repeat it. */
  readonly outcomeUnknown?: boolean;
  /** The HTTP status, when a reply came. */
  readonly status?: number;
  /** The appliance's own code for a fault. */
  readonly code?: string;
  /** The name of a fault's exception, such as `NodeManagementException`. */
  readonly exception?: string;
  /** SOAP's `faultcode`, without its prefix: `Client` or `Server`. */
  readonly faultCode?: string;
  /** The fields of a fault's exception. */
  readonly detail?: unknown;
  readonly issues?: readonly Issue[];
  /** Where a reply became unreadable inside a list: the items before. A function, so that logs leave them out. */
  readonly itemsBefore?: () => unknown[];
  readonly tlsProblem?: TlsProblem;
}

const BRAND = Symbol.for("@ccsg/runtime.CcsgError");

/** Every failure of a call. `instanceof` also works across duplicate installs and module formats. */
export class CcsgError extends Error implements ErrorDetails {
  readonly kind: ErrorKind;
  declare readonly service?: string;
  declare readonly operation?: string;
  declare readonly outcomeUnknown?: boolean;
  declare readonly status?: number;
  declare readonly code?: string;
  declare readonly exception?: string;
  declare readonly faultCode?: string;
  declare readonly detail?: unknown;
  declare readonly issues?: readonly Issue[];
  declare readonly itemsBefore?: () => unknown[];
  declare readonly tlsProblem?: TlsProblem;

  constructor(kind: ErrorKind, message: string, { cause, ...details }: ErrorDetails = {}) {
    super(message, cause === undefined ? undefined : { cause });
    this.kind = kind;
    Object.assign(this, Object.fromEntries(Object.entries(details).filter(([, is]) => is !== undefined)));
    Object.defineProperty(this, BRAND, { value: true });
  }

  override get name(): string {
    return "CcsgError";
  }
}

Object.defineProperty(CcsgError, Symbol.hasInstance, {
  value: (value: unknown): boolean => typeof value === "object" && value !== null && BRAND in value,
});

/** The same failure, told from further up. */
export function restate(error: CcsgError, message: string, more: ErrorDetails = {}): CcsgError {
  const { kind, ...details } = error;
  return new CcsgError(kind, message, { ...details, cause: error.cause, ...more });
}

/** The appliance understood the call and refused it. Any other fault comes from the stack around it. */
export const isDeclaredFault = (error: unknown, { faults }: Operation): boolean =>
  error instanceof CcsgError &&
  error.kind === "fault" &&
  faults.some((fault) => wireName(fault) === error.exception);

/** Under Jest, Node's own errors come from another realm and fail `instanceof Error`. */
const isError = (value: unknown): value is Error => value instanceof Error || types.isNativeError(value);

export const messageOf = (error: unknown): string => (isError(error) ? error.message : String(error));

export function codeOf(error: unknown): string | undefined {
  const { code } = (error ?? {}) as { code?: unknown };
  return typeof code === "string" ? code : undefined;
}

/** fetch wraps the real error, and a dual-stack connect wraps one for each address. */
export function rootCause(error: unknown): unknown {
  if (!isError(error) || error instanceof CcsgError) return error;
  const { errors } = error as { errors?: unknown };
  // Node gives up on every address but the last within a moment, so such a timeout says little.
  const inner = Array.isArray(errors)
    ? (errors.find((each) => codeOf(each) !== "ETIMEDOUT") ?? errors[0])
    : error.cause;
  return isError(inner) ? rootCause(inner) : error;
}
