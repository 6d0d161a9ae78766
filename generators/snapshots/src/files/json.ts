import { readFileSync } from "node:fs";
import { decodeBytes, detectCharset, messageOf, UsageError, XmlError } from "@ccsg/runtime/toolkit";
import { getNodeValue, type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";

export interface JsonFile {
  readonly value: unknown;
  readonly tree: Node;
  placeOf(offset: number): string;
}

/** Parses a JSON file, which may have comments, trailing commas or a byte-order mark, or be in UTF-16. */
export function parseFile(file: string, given?: Uint8Array): JsonFile {
  try {
    const bytes = given ?? readFileSync(file);
    const text = decodeBytes(bytes, detectCharset(bytes));
    const placeOf = (offset: number): string => {
      const lines = text.slice(0, offset).split(/\r\n?|\n/);
      return `line ${lines.length}, column ${(lines.at(-1) as string).length + 1}`;
    };
    const errors: ParseError[] = [];
    const tree = parseTree(text, errors, { allowTrailingComma: true }) as Node;
    const [first] = errors;
    if (first) {
      const problem = printParseErrorCode(first.error)
        .replace(/\B[A-Z]/g, " $&")
        .toLowerCase();
      throw new SyntaxError(`${problem} at ${placeOf(first.offset)}`);
    }
    // The parser's objects have no prototype, and their clones do.
    return { value: structuredClone(getNodeValue(tree)), tree, placeOf };
  } catch (error) {
    const remedy = error instanceof XmlError ? ". Save it as UTF-8." : "";
    throw new UsageError(`${file} cannot be read as JSON: ${messageOf(error)}${remedy}`);
  }
}

/**
 * Reads a JSON file, which may have comments and trailing commas. A failure is a `UsageError`.
 *
 * @internal
 */
export const readJson = (file: string): unknown => parseFile(file).value;

/**
 * Formats a value as the text of a JSON file, indented by two spaces and with a final newline.
 *
 * @internal
 */
export const toJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;
