import { buffer } from "node:stream/consumers";
import { services } from "@ccsg/client";
import { type ConnectionFlags, UsageError } from "@ccsg/command-line";
import type { CallOptions, Field, Operation } from "@ccsg/runtime";
import {
  allowedValues,
  decodeBytes,
  describeIssues,
  detectCharset,
  isBag,
  isList,
  isOptional,
  messageOf,
  shapeOf,
  validate,
} from "@ccsg/runtime/toolkit";
import { Command } from "commander";
import { revive } from "../json-input.js";
import { toJson, write } from "../output.js";
import { withSession } from "../session.js";

type Methods = Record<string, Record<string, (input: unknown, options: CallOptions) => Promise<unknown>>>;

export function callCommand(): Command {
  const command = new Command("call")
    .description("call any operation; add --help after a service or an operation to learn about it")
    .argument("<service>")
    .argument("<operation>")
    .argument("[json]", "the input without sessionID, or - to read it from stdin", "{}")
    .action(call);
  return command.addHelpText(
    "after",
    () => `\n${help(command.args.filter((each) => !each.startsWith("-")))}`,
  );
}

function pick<Item extends { name: string }>(what: string, items: readonly Item[], name: string): Item {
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

function help([serviceName, operationName]: string[]): string {
  const list = (title: string, items: readonly { name: string; doc?: string }[]): string =>
    [title, ...items.map(({ name, doc }) => `  ${name}  ${doc?.split("\n")[0] ?? ""}`)].join("\n");
  if (!serviceName) return list("Services:", services);
  const { operations } = pick("service", services, serviceName);
  if (!operationName) return list("Operations:", operations);
  const { name, effect, doc, request } = pick("operation", operations, operationName);
  const fields = shapeOf(request).fields.filter((field) => field.name !== "sessionID");
  return [`${name} (a ${effect}). ${doc ?? ""}`, ...fields.map(describeField)].join("\n");
}

function inputFor({ request }: Operation, json: string): unknown {
  let input: unknown;
  try {
    input = JSON.parse(json);
  } catch {
    // The parser's message quotes the text, which may hold a password.
    throw new UsageError(`The input is not JSON. Quote it for the shell, as in '{"name":"web-*"}'.`);
  }
  input = revive(request, input);
  const session = shapeOf(request).byName.has("sessionID") ? { sessionID: "any" } : {};
  const issues = validate(request, isBag(input) ? { ...session, ...input } : input, "input");
  if (issues.length > 0)
    throw new UsageError(`The input is not valid: ${describeIssues(issues)}. Add --help to see the fields.`);
  return input;
}

async function readStdin(): Promise<string> {
  const bytes = await buffer(process.stdin);
  try {
    return decodeBytes(bytes, detectCharset(bytes));
  } catch (error) {
    throw new UsageError(`The input cannot be read because ${messageOf(error)}.`);
  }
}

async function call(serviceName: string, name: string, json: string, flags: ConnectionFlags): Promise<void> {
  const operation = pick("operation", pick("service", services, serviceName).operations, name);
  const input = inputFor(operation, json === "-" ? await readStdin() : json);
  await withSession(flags, async ({ cc, signal }) => {
    const result = await (cc.services as unknown as Methods)[serviceName]?.[name]?.(input, { signal });
    await write(toJson(result, 2));
  });
}
