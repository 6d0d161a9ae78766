// Text from a WSDL gets into code only through this file: as a literal, a comment or a cleaned name.

import { createRequire } from "node:module";
import { printable } from "@ccsg/runtime/toolkit";
import type * as TsMorph from "ts-morph";

// An import would have Node scan this very large CommonJS package for its exports first.
const tsMorph = createRequire(import.meta.url)("ts-morph") as typeof TsMorph;

export const StructureKind: typeof TsMorph.StructureKind = tsMorph.StructureKind;

/** `${` is escaped so that linters do not take it for a mistyped template. */
export const quote = (text: string): string =>
  JSON.stringify(text).replace(
    /[\u2028\u2029]|\$(?=\{)/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

const isIdentifier = (name: string): boolean => /^[A-Za-z_$][\w$]*$/.test(name);

export const propertyKey = (name: string): string =>
  isIdentifier(name) && name !== "new" ? name : quote(name);

export const memberAccess = (name: string): string => (isIdentifier(name) ? `.${name}` : `[${quote(name)}]`);

function wrap(paragraph: string): string {
  const safe = printable(paragraph)
    .replaceAll("*/", "*\\/")
    .replace(/(^|[\s{])@/g, "$1\\@");
  return safe
    .replace(/(.{1,96})(?: +|$)/g, "$1\n")
    .trimEnd()
    .replace(/^\*/gm, "\\*");
}

/** JSDoc for ts-morph. `tags` are ours, and are not escaped. */
export function docs(text: string | undefined, ...tags: (string | undefined)[]): string[] {
  const parts = [...(text?.split("\n\n").map(wrap) ?? []), ...tags].filter(Boolean);
  return parts.length > 0 ? [parts.join("\n\n")] : [];
}

/** What `docs` gave, as a comment above a declaration that is written as text. */
export function comment([text]: readonly string[], indent = ""): string {
  if (text === undefined) return "";
  if (!text.includes("\n")) return `${indent}/** ${text} */\n`;
  const lines = text.split("\n").map((line) => `${indent} * ${line}`.trimEnd());
  return `${indent}/**\n${lines.join("\n")}\n${indent} */\n`;
}

export const LINE_WIDTH = 110;

/** A signature on one line if it fits, and otherwise with one item a line. ts-morph cannot wrap. */
export function wrapped(open: string, items: readonly string[], close: string, indent = ""): string {
  const line = `${indent}${open}${items.join(", ")}${close}`;
  if (line.length <= LINE_WIDTH) return line;
  const lastComma = open.endsWith("<") ? "" : ",";
  const list = items.map((item) => `${indent}  ${item}`).join(",\n");
  return `${indent}${open}\n${list}${lastComma}\n${indent}${close}`;
}

/** An exported interface whose members are written as text. */
export const interfaceOf = (name: string, doc: string, members: readonly string[]): string =>
  `${comment(docs(doc))}export interface ${name} {\n${members.join("\n")}\n}`;

/** An exported constant. It is written as text, as ts-morph would indent a multi-line initializer twice. */
export function constant(name: string, type: string, initializer: string, doc: string): Statement {
  const head = `export const ${name}: ${type} =`;
  const [firstLine = ""] = `${head} ${initializer};`.split("\n");
  const value =
    firstLine.length <= LINE_WIDTH ? ` ${initializer}` : `\n${initializer}`.replaceAll("\n", "\n  ");
  return `${comment(docs(doc))}${head}${value};`;
}

interface FunctionParts {
  readonly name: string;
  readonly docs: readonly string[];
  readonly parameters: readonly string[];
  readonly returnType: string;
  readonly returns: string;
}

/** An exported function that returns one expression. */
export function functionOf({ name, docs, parameters, returnType, returns }: FunctionParts): Statement {
  const signature = wrapped(`export function ${name}(`, parameters, `): ${returnType} {`);
  return `${comment(docs)}${signature}\n  return ${returns};\n}`;
}

/** The lines are not escaped, so they may hold only our own text and cleaned names. */
export const exampleTag = (lines: readonly string[]): string =>
  ["@example", "```ts", ...lines, "```"].join("\n");

export const sinceTag = (version: string | undefined): string | undefined => version && `@since ${version}`;

/** Code that is already written, inside a value for `literal`. */
export class Code {
  readonly render: (indent: string) => string;

  constructor(code: string | ((indent: string) => string)) {
    this.render = typeof code === "string" ? () => code : code;
  }
}

export const thunk = (value: unknown): Code => new Code((indent) => `() => ${literal(value, indent)}`);

const member = (key: string, code: string): string => (key === code ? key : `${key}: ${code}`);

/** A longer list is written as a tuple, as tsc compares every pair of an array's items and gives up. */
const LONG_LIST = 200;

/** A JavaScript literal, on one line where it fits. */
export function literal(value: unknown, indent = ""): string {
  if (value instanceof Code) return value.render(indent);
  if (typeof value === "string") return quote(value);
  if (typeof value !== "object" || value === null) return String(value);
  const inner = `${indent}  `;
  const list = Array.isArray(value);
  const items = list
    ? value.map((item) => literal(item, inner))
    : Object.entries(value).flatMap(([key, item]) =>
        item === undefined ? [] : member(key, literal(item, inner)),
      );
  const line = list ? `[${items.join(", ")}]` : `{ ${items.join(", ")} }`;
  if (indent.length + line.length <= 100 && !line.includes("\n")) return line;
  const close = items.length > LONG_LIST ? "] as const" : "]";
  return `${list ? "[" : "{"}\n${items.map((item) => `${inner}${item},\n`).join("")}${indent}${list ? close : "}"}`;
}

export type Statement = TsMorph.StatementStructures | string;

/** Prints a module. Of `imports`, only the names that the code uses are kept. */
export function printModule(
  statements: readonly Statement[],
  imports: Readonly<Record<string, readonly string[]>>,
): string {
  const body = statements
    .map((each) =>
      typeof each === "string" ? each : tsMorph.printStructure(each, { indentNumberOfSpaces: 2 }),
    )
    .join("\n\n")
    .replace(/\n{3,}/g, "\n\n")
    .trim();
  const used = new Set(
    body.replace(/"(?:[^"\\\n]|\\.)*"|\/\*\*[\s\S]*?\*\//g, "").match(/(?<![\w$])[\w$]+(?![\w$]|\??: )/g),
  );
  const lines = Object.entries(imports).flatMap(([from, offered]) => {
    const names = offered.filter((name) => used.has(name.replace(/^type /, "")));
    const onlyTypes = names.every((name) => name.startsWith("type "));
    const listed = onlyTypes ? names.map((name) => name.slice(5)) : names;
    const braced =
      listed.join(", ").length > 70
        ? `{\n${listed.map((name) => `  ${name},\n`).join("")}}`
        : `{ ${listed.join(", ")} }`;
    return names.length > 0 ? `import ${onlyTypes ? "type " : ""}${braced} from ${quote(from)};` : [];
  });
  return `${["// Generated by ccsg-gen. Do not edit: change the generator or the overlay.", lines.join("\n"), body || "export {};"].filter(Boolean).join("\n\n")}\n`;
}
