import type { IncomingMessage, ServerResponse } from "node:http";
import { findIn } from "@ccsg/client";
import { CcsgError, type ComplexType } from "@ccsg/runtime";
import { inputFromJson, jsonValue } from "@ccsg/runtime/json";
import type { Route } from "@ccsg/runtime/openapi";
import { type Bag, isDeclaredFault } from "@ccsg/runtime/toolkit";
import type { Facts } from "../log.js";
import type { PendingRequest } from "../pending-request.js";
import { busy, failureOfCall, invalidInput, type Problem } from "../problem.js";
import type { User } from "../users/user.js";

/** One request by a user who is signed on. */
export interface Exchange {
  readonly route: Route;
  readonly user: User;
  /** The body, parsed. */
  readonly json: unknown;
  readonly query: URLSearchParams;
  readonly incoming: IncomingMessage;
  readonly outgoing: ServerResponse;
  /** Aborts when the caller hangs up. */
  readonly hungUp: AbortSignal;
  readonly pending: PendingRequest;
  /** The details that go into the request's log entry. */
  readonly facts: Facts;
  /** Throws if the user may no longer sign on. A long report calls it as it goes. */
  confirmUser(): Promise<void>;
}

export function inputOf(request: ComplexType, json: unknown): Bag {
  const { input, issues } = inputFromJson(request, json);
  if (issues.length > 0) throw invalidInput(issues);
  return input as Bag;
}

export const toJson = (value: unknown, replacer: typeof jsonValue = jsonValue): string =>
  `${JSON.stringify(value ?? null, replacer)}\n`;

export const jsonResponse = (text: string, status = 200, headers: Record<string, string> = {}): Response =>
  new Response(text, { status, headers: { "content-type": "application/json", ...headers } });

/** Returns the problem that the caller gets for a failed call. */
export function failureIn({ user, pending }: Exchange, error: CcsgError): Problem {
  if (error.kind === "aborted" && pending.signal.aborted && !error.outcomeUnknown)
    return busy(pending.dropReason);
  if (error.kind === "session" && user.refusal && !error.outcomeUnknown) return user.refusal;
  const operation = findIn(user.cc.api.services, error.service ?? "", error.operation ?? "")?.operation;
  const fault = [error, error.cause].find((each) => each instanceof CcsgError && each.kind === "fault") as
    | CcsgError
    | undefined;
  // Only a service's own exception is a refusal. Any other fault comes from the server around it.
  if (
    !fault ||
    !operation?.faults.length ||
    isDeclaredFault(fault, operation) ||
    fault.operation !== error.operation
  )
    return failureOfCall(error);
  const mayHaveRun = pending.sent && operation.effect === "write" && fault.faultCode !== "Client";
  return failureOfCall(error, {
    status: 502,
    members: { outcomeUnknown: error.outcomeUnknown || mayHaveRun },
  });
}

/** Runs a request's own work, and turns a call's failure into a problem. */
export const attend = <Result>(exchange: Exchange, work: () => Promise<Result>): Promise<Result> =>
  exchange.user.attend(exchange.pending, work).catch((error: unknown) => {
    throw error instanceof CcsgError ? failureIn(exchange, error) : error;
  });
