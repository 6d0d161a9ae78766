import { UsageError } from "@ccsg/command-line";
import type { ComplexType, Field, Operation, Service } from "@ccsg/runtime";
import { allowedValues, isComplex, isList, isOptional, printable, shapeOf } from "@ccsg/runtime/toolkit";
import { toJson } from "../output/json.js";

/** Finds an item by its name in any letter case. If several match, the case has to be exact. */
export function pick<Item extends { name: string }>(
  what: string,
  items: readonly Item[],
  name: string,
): Item {
  const alike = items.filter((each) => each.name.toLowerCase() === name.toLowerCase());
  const item = alike.length === 1 ? alike[0] : alike.find((each) => each.name === name);
  if (item) return item;
  throw new UsageError(
    `There is no ${what} "${name}". Choose from ${items.map((each) => each.name).join(", ")}.`,
  );
}

/** How deep the help goes into nested fields. Some schemas would otherwise give an endless list. */
const MAX_LEVELS = 4;

function describeField(field: Field): string {
  const type = field.accepts ?? field.type;
  const name =
    typeof type === "string" ? type : type.kind === "atomic" ? type.builtin : (type.name ?? type.kind);
  const spelled =
    allowedValues(field)
      ?.map((value) => JSON.stringify(value))
      .join(" | ") ?? name;
  return `${field.name}${isOptional(field, "input") ? "?" : ""}: ${isList(field) ? `list of ${spelled}` : spelled}  ${field.doc ?? ""}`.trimEnd();
}

function describeFields(fields: readonly Field[], enclosing: readonly ComplexType[] = []): string[] {
  return fields
    .flatMap((field) => {
      const { type } = field;
      const opens = isComplex(type) && !enclosing.includes(type) && enclosing.length < MAX_LEVELS;
      return [
        ...describeField(field).split("\n"),
        ...(opens ? describeFields(shapeOf(type).fields, [...enclosing, type]) : []),
      ];
    })
    .map((line) => `  ${line}`);
}

async function exampleInput({ request }: Operation): Promise<string> {
  const { sample } = await import("@ccsg/runtime/server");
  const { sessionID: _, ...input } = sample(request);
  return toJson(input).trimEnd();
}

/** Quotes a word for a shell. Names come from the appliance, and the example is meant to be pasted. */
const shellWord = (text: string): string =>
  /^\w[\w.-]*$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;

async function sessionHint(service: Service, operation: Operation): Promise<string[]> {
  const { routesOf } = await import("@ccsg/runtime/openapi");
  const candidates = routesOf([{ ...service, operations: [operation] }])[0]?.sessionCandidates ?? [];
  if (candidates.length === 0) return [];
  return [
    "",
    `The overlay does not say which parameter takes the session. If ${candidates[0]} does, add --session ${candidates[0]} and leave it out of the input.`,
  ];
}

export async function callHelp(
  services: readonly Service[],
  serviceName?: string,
  operationName?: string,
): Promise<string> {
  const list = (title: string, items: readonly { name: string; doc?: string }[]): string =>
    [title, ...items.map(({ name, doc }) => `  ${name}  ${doc?.split("\n")[0] ?? ""}`)]
      .map(printable)
      .join("\n");
  if (!serviceName) return list("Services:", services);
  const service = pick("service", services, serviceName);
  if (!operationName) return list("Operations:", service.operations);
  const operation = pick("operation", service.operations, operationName);
  const { name, effect, doc, request } = operation;
  return [
    ...`${name} (a ${effect}). ${doc ?? ""}`.split("\n"),
    ...describeFields(shapeOf(request).fields.filter((field) => field.name !== "sessionID")),
    ...(await sessionHint(service, operation)),
    "",
    "To copy, with invented values to replace:",
    `  ccsg call ${[service.name, name, await exampleInput(operation)].map(shellWord).join(" ")}`,
  ]
    .map(printable)
    .join("\n");
}
