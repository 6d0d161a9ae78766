import { UsageError } from "@ccsg/command-line";
import type { Field, Service } from "@ccsg/runtime";
import { allowedValues, isList, isOptional, printable, shapeOf } from "@ccsg/runtime/toolkit";

export function pick<Item extends { name: string }>(
  what: string,
  items: readonly Item[],
  name: string,
): Item {
  const item = items.find((each) => each.name === name);
  if (item) return item;
  throw new UsageError(
    `There is no ${what} "${name}". Choose from ${items.map((each) => each.name).join(", ")}.`,
  );
}

function describeField(field: Field): string {
  const type = field.accepts ?? field.type;
  const name =
    typeof type === "string" ? type : type.kind === "atomic" ? type.builtin : (type.name ?? type.kind);
  const spelled =
    allowedValues(field)
      ?.map((value) => JSON.stringify(value))
      .join(" | ") ?? name;
  return `  ${field.name}${isOptional(field, "input") ? "?" : ""}: ${isList(field) ? `list of ${spelled}` : spelled}  ${field.doc ?? ""}`.trimEnd();
}

export function callHelp(services: readonly Service[], serviceName?: string, operationName?: string): string {
  const list = (title: string, items: readonly { name: string; doc?: string }[]): string =>
    [title, ...items.map(({ name, doc }) => `  ${name}  ${doc?.split("\n")[0] ?? ""}`)]
      .map(printable)
      .join("\n");
  if (!serviceName) return list("Services:", services);
  const { operations } = pick("service", services, serviceName);
  if (!operationName) return list("Operations:", operations);
  const { name, effect, doc, request } = pick("operation", operations, operationName);
  const fields = shapeOf(request).fields.filter((field) => field.name !== "sessionID");
  return [`${name} (a ${effect}). ${doc ?? ""}`, ...fields.map(describeField)]
    .flatMap((text) => text.split("\n"))
    .map(printable)
    .join("\n");
}
