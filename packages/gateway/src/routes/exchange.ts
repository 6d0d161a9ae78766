import type { ServerResponse } from "node:http";
import type { ComplexType } from "@ccsg/runtime";
import { inputFromJson, jsonValue } from "@ccsg/runtime/json";
import type { Route } from "@ccsg/runtime/openapi";
import type { Bag } from "@ccsg/runtime/toolkit";
import { invalidInput } from "../problem.js";
import type { User } from "../users/user.js";

/** One request by a user who is signed on. */
export interface Exchange {
  readonly route: Route;
  readonly user: User;
  /** The body, parsed. */
  readonly json: unknown;
  readonly query: URLSearchParams;
  readonly outgoing: ServerResponse;
  /** Aborts when the caller hangs up. */
  readonly hungUp: AbortSignal;
}

export function inputOf(request: ComplexType, json: unknown): Bag {
  const { input, issues } = inputFromJson(request, json);
  if (issues.length > 0) throw invalidInput(issues);
  return input as Bag;
}

export const jsonResponse = (value: unknown, replacer: typeof jsonValue = jsonValue): Response =>
  new Response(`${JSON.stringify(value ?? null, replacer)}\n`, {
    headers: { "content-type": "application/json" },
  });
