import { types } from "node:util";
import type { Operation } from "./descriptor.js";
import type { Path } from "./properties.js";
import { wireName } from "./shape.js";

/**
 * What kind of failure a `CcsgError` is.
 *
 * - `validation`: An input or a setting is wrong, and was not sent.
 * - `fault`: The appliance answered with a SOAP fault.
 * - `tls`: No trusted connection could be made.
 * - `network`: The connection failed or broke.
 * - `timeout`: Connecting, or the whole reply, took too long.
 * - `aborted`: The caller's `AbortSignal` fired.
 * - `protocol`: The reply cannot be used, for example because it is HTML, cut off or too large.
 * - `unsupported`: The appliance's API version lacks the operation.
 * - `session`: `@ccsg/client` has no usable session.
 * - `power`: A power job did not succeed, or its success cannot be shown.
 */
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

/** One thing that is wrong with a value. */
export interface Issue {
  /** The property names and list positions that lead to the wrong part. It is empty for the whole value. */
  readonly path: Path;
  readonly message: string;
}

/** What a `CcsgError` can tell besides its kind and its message. */
export interface ErrorDetails {
  /** The short name of the service that was called, such as `node`. */
  readonly service?: string;
  /** The name of the operation that was called. */
  readonly operation?: string;
  /** The underlying error. For the kind `aborted`, it is the signal's reason. */
  readonly cause?: unknown;
  /** True if a write may or may not have been carried out. Check the appliance before you repeat it. */
  readonly outcomeUnknown?: boolean;
  /** The HTTP status, when a reply came. */
  readonly status?: number;
  /** The appliance's own code for a fault. */
  readonly code?: string;
  /** The name of a fault's exception, such as `NodeManagementException`. */
  readonly exception?: string;
  /** SOAP's `faultcode` without its prefix, usually `Client` or `Server`. */
  readonly faultCode?: string;
  /** The fields of a fault's exception. For the kind `power`, it has the state of each interface. */
  readonly detail?: unknown;
  /** What is wrong with the input, for the kind `validation`. */
  readonly issues?: readonly Issue[];
  /**
   * Returns the complete items that were read before a reply became unreadable inside a list. It is a
   * function so that logs leave the items out.
   */
  readonly itemsBefore?: () => unknown[];
  /** Which part of TLS failed, for the kind `tls`. */
  readonly tlsProblem?: TlsProblem;
}

const BRAND = Symbol.for("@ccsg/runtime.CcsgError");

/**
 * The error that a failed call throws. Its `kind` says what went wrong, and its message says what to do next.
 * `instanceof` also works across duplicate installs and module formats.
 *
 * @example
 * ```ts
 * import { createNodeClient } from "@ccsg/node";
 * import { CcsgError, type Transport } from "@ccsg/runtime";
 *
 * declare const transport: Transport;
 * declare const sessionID: string;
 *
 * try {
 *   await createNodeClient(transport).getNodeByName({ sessionID, name: "web-*" });
 * } catch (error) {
 *   if (!(error instanceof CcsgError) || error.kind !== "fault") throw error;
 *   console.error(error.exception, error.code);
 * }
 * ```
 */
export class CcsgError extends Error implements ErrorDetails {
  /** What kind of failure this is. It decides which of the other properties are set. */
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

/** Copies an error, with a new message and any further details. @internal */
export function restate(error: CcsgError, message: string, more: ErrorDetails = {}): CcsgError {
  const { kind, ...details } = error;
  return new CcsgError(kind, message, { ...details, cause: error.cause, ...more });
}

/**
 * Whether the error is a fault that the operation declares. Such a fault means that the appliance understood
 * the call and refused it. Any other fault comes from the SOAP stack around the service.
 *
 * @internal
 */
export const isDeclaredFault = (error: unknown, { faults }: Operation): boolean =>
  error instanceof CcsgError &&
  error.kind === "fault" &&
  faults.some((fault) => wireName(fault) === error.exception);

/** Under Jest, Node's own errors come from another realm and fail `instanceof Error`. */
const isError = (value: unknown): value is Error => value instanceof Error || types.isNativeError(value);

/** Returns an error's message, or any other thrown value as a string. @internal */
export const messageOf = (error: unknown): string => (isError(error) ? error.message : String(error));

export function codeOf(error: unknown): string | undefined {
  const { code } = (error ?? {}) as { code?: unknown };
  return typeof code === "string" ? code : undefined;
}

/** Finds the innermost error. fetch wraps the real one, and a dual-stack connect wraps one per address. */
export function rootCause(error: unknown): unknown {
  if (!isError(error) || error instanceof CcsgError) return error;
  const { errors } = error as { errors?: unknown };
  // Node gives up on every address but the last within a moment, so such a timeout says little.
  const inner = Array.isArray(errors)
    ? (errors.find((each) => codeOf(each) !== "ETIMEDOUT") ?? errors[0])
    : error.cause;
  return isError(inner) ? rootCause(inner) : error;
}
