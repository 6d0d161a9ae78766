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
    kind: text("A `CcsgError`'s kind, or `forbidden`, `busy` or `internal`."),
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
    interfaces: {
      description: "How a power job stands on each interface.",
      type: "array",
      items: {
        type: "object",
        properties: { interfaceID: { type: "string" }, state: { type: "string" } },
        required: ["interfaceID", "state"],
      },
    },
  },
  required: ["type", "title", "status", "detail", "kind", "outcomeUnknown"],
};

export const FAILURES: readonly { status: string; name: string; description: string }[] = [
  { status: "400", name: "BadInput", description: "The input is not valid. Nothing was sent." },
  { status: "401", name: "NotSignedOn", description: "The name or password is missing, or was refused." },
  { status: "404", name: "NotFound", description: "This appliance or this user has no such thing." },
  { status: "422", name: "Fault", description: "The appliance answered with a fault." },
  { status: "502", name: "BadGateway", description: "The appliance was not reached, or not understood." },
  { status: "504", name: "Timeout", description: "The appliance did not answer or finish in time." },
  { status: "default", name: "Refused", description: "One of the gateway's own rules or limits applies." },
];
