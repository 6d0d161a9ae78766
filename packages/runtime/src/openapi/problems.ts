// How the document describes failures.

import type { JsonSchema } from "../json/json-schema.js";

const text = (description: string): JsonSchema => ({ type: "string", description });

export const PROBLEM: JsonSchema = {
  description: "A failure, as in RFC 9457.",
  type: "object",
  properties: {
    type: { type: "string" },
    title: text("The name of the HTTP status."),
    status: { type: "integer" },
    detail: text("What went wrong, and what to do about it."),
    kind: text("A `CcsgError`'s kind, or `forbidden`, `busy`, `repeat` or `internal`."),
    outcomeUnknown: {
      type: "boolean",
      description: "A write may or may not have been carried out. Check before you repeat it.",
    },
    code: text("The appliance's own code for a fault."),
    exception: text("The name of a fault's exception."),
    issues: {
      description: "What is wrong with the input, and where.",
      type: "array",
      items: {
        type: "object",
        properties: {
          path: { type: "array", items: { type: ["string", "integer"] } },
          message: { type: "string" },
        },
        required: ["path", "message"],
      },
    },
    outcome: {
      description: "How a power job ended.",
      type: "string",
      enum: ["failed", "not started", "unknown"],
    },
    job: text("The address at which a power job can be read."),
    interfaces: {
      description: "How a power job stands on each interface.",
      type: "array",
      items: {
        type: "object",
        properties: {
          interfaceID: { type: "string" },
          state: { type: "string" },
          failureReason: { type: "string" },
        },
        required: ["interfaceID", "state"],
      },
    },
  },
  required: ["type", "title", "status", "detail", "kind", "outcomeUnknown"],
};

interface Failure {
  readonly status: string;
  readonly name: string;
  readonly description: string;
  readonly hasRetryAfter?: boolean;
  /** The kind of route that can fail in this way. It is missing if every route can. */
  readonly only?: "post" | "write" | "stream";
}

export const FAILURES: readonly Failure[] = [
  { status: "400", name: "BadInput", description: "The input is not valid. Nothing was sent." },
  { status: "401", name: "NotSignedOn", description: "The name or password is missing, or was refused." },
  {
    status: "403",
    name: "Forbidden",
    description: "The gateway does not allow this call, this Host or this origin.",
  },
  { status: "404", name: "NotFound", description: "This appliance or this user has no such thing." },
  { status: "405", name: "WrongMethod", description: "The route takes another method." },
  { status: "408", name: "SlowBody", description: "The body did not arrive in time.", only: "post" },
  {
    status: "409",
    name: "Repeated",
    description: "It repeats an earlier request, and was not sent again.",
    only: "write",
  },
  { status: "413", name: "LargeBody", description: "The body is too large.", only: "post" },
  {
    status: "415",
    name: "NotJson",
    description: "The body has to be uncompressed JSON in UTF-8.",
    only: "post",
  },
  {
    status: "422",
    name: "Fault",
    description: "The appliance refused the call, or the `Idempotency-Key` belongs to another request.",
  },
  {
    status: "429",
    name: "Paused",
    description: "Too many sign-ons have failed. Nothing was sent.",
    hasRetryAfter: true,
  },
  { status: "500", name: "Bug", description: "The gateway failed, and its log says why." },
  {
    status: "502",
    name: "BadGateway",
    description: "The appliance was not reached, is not working, or was not understood.",
  },
  {
    status: "503",
    name: "Busy",
    description: "The gateway is at a limit, or is shutting down.",
    hasRetryAfter: true,
  },
  { status: "504", name: "Timeout", description: "The appliance did not answer or finish in time." },
  { status: "505", name: "OldHttp", description: "A stream needs HTTP/1.1.", only: "stream" },
  { status: "default", name: "Refused", description: "Any other failure." },
];
