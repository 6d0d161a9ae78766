import { types } from "node:util";
import { unwritableCharacter } from "../xml/escape.js";
import { NAME, NCNAME, NMTOKEN, splitClarkName } from "../xml/names.js";
import { CALENDAR_PATTERNS, DATE, isDate, parseDateTime } from "./date-time.js";

/** How one built-in type of XML Schema maps to a JavaScript value. */
export interface Codec {
  readonly js: "string" | "boolean" | "number" | "bigint" | "Date" | "Uint8Array";
  /** Completes "expected …". */
  readonly expects: string;
  /** A valid value in its XML spelling. */
  readonly example: string;
  /** Inclusive limits of an integer type. */
  readonly range?: readonly [bigint | undefined, bigint | undefined];
  /** A short expression that every valid text matches, for JSON Schema. */
  readonly pattern?: RegExp;
  is(value: unknown): boolean;
  /** Parses a text, or returns `undefined` if it is not of this type. */
  parse(text: string): unknown;
  format(value: never): string;
}

/** Collapses white space, which is XML Schema's rule for everything but strings. */
export const collapse = (text: string): string =>
  /[\t\n\r ]/.test(text) ? text.replace(/[\t\n\r ]+/g, " ").replace(/^ | $/g, "") : text;

function textual(
  expects: string,
  example: string,
  form: { test(text: string): boolean } = { test: () => true },
  normalize: (text: string) => string = collapse,
): Codec {
  return {
    js: "string",
    expects,
    example,
    is: (value) =>
      typeof value === "string" &&
      !unwritableCharacter(value) &&
      normalize(value) === value &&
      form.test(value),
    parse(text) {
      const value = normalize(text);
      return form.test(value) ? value : undefined;
    },
    format: String,
  };
}

function integral(js: "number" | "bigint", min?: bigint, max?: bigint): Codec {
  const [low, high] = js === "number" ? [Number(min), Number(max)] : [min, max];
  const fits = (value: number | bigint): boolean =>
    (low === undefined || value >= low) && (high === undefined || value <= high);
  const limits = `${min === undefined ? "" : ` from ${min}`}${max === undefined ? "" : ` up to ${max}`}`;
  return {
    js,
    expects: `${js === "number" ? "an integer" : "a bigint"}${limits}`,
    example: fits(1) ? "1" : "-1",
    range: [min, max],
    is: (value) =>
      (js === "number" ? Number.isInteger(value) : typeof value === "bigint") && fits(value as number),
    parse(text) {
      const digits = collapse(text);
      // The length limit keeps BigInt, which is slower than linear, from stalling on a hostile reply.
      if (digits.length > 10_000 || !/^[+-]?\d+$/.test(digits)) return undefined;
      const value = js === "number" ? Number(digits) + 0 : BigInt(digits);
      return fits(value) ? value : undefined;
    },
    format: String,
  };
}

const signed = (js: "number" | "bigint", bits: bigint): Codec =>
  integral(js, -(1n << (bits - 1n)), (1n << (bits - 1n)) - 1n);
const unsigned = (js: "number" | "bigint", bits: bigint): Codec => integral(js, 0n, (1n << bits) - 1n);

const floating: Codec = {
  js: "number",
  expects: "a number",
  example: "1.5",
  is: (value) => typeof value === "number",
  parse(text) {
    const number = collapse(text);
    const valid = /^(?:[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|INF)|NaN)$/.test(number);
    return valid ? Number(number.replace("INF", "Infinity")) : undefined;
  },
  format: (value: number) => (Object.is(value, -0) ? "-0" : String(value).replace("Infinity", "INF")),
};

function binary(encoding: "base64" | "hex", example: string, form: RegExp, block: number): Codec {
  return {
    js: "Uint8Array",
    expects: "a Uint8Array",
    example,
    is: types.isUint8Array,
    parse(text) {
      const digits = text.replace(/[\t\n\r ]+/g, "");
      const valid = digits.length % block === 0 && form.test(digits);
      return valid ? new Uint8Array(Buffer.from(digits, encoding)) : undefined;
    },
    format: (value: Uint8Array) => Buffer.from(value).toString(encoding),
  };
}

const TRUTH = new Map([
  ["true", true],
  ["1", true],
  ["false", false],
  ["0", false],
]);

const string: Codec = { ...textual("a string", "text", undefined, String), parse: (text) => text };
const ncname = textual("an XML name without a colon", "name", NCNAME);
const patterned = (expects: string, example: string, pattern: RegExp): Codec => ({
  ...textual(expects, example, pattern),
  pattern,
});
const calendar = (kind: keyof typeof CALENDAR_PATTERNS, example: string): Codec =>
  patterned(`a string like "${example}"`, example, CALENDAR_PATTERNS[kind]);

/** The name of one of XML Schema's built-in simple types, without a prefix. */
export type Builtin =
  | ("string" | "normalizedString" | "token" | "anyURI" | "anySimpleType" | "language")
  | ("Name" | "NCName" | "NMTOKEN" | "ID" | "IDREF" | "ENTITY" | "QName")
  | ("boolean" | "decimal" | "float" | "double" | "base64Binary" | "hexBinary")
  | ("byte" | "short" | "int" | "long" | "unsignedByte" | "unsignedShort" | "unsignedInt" | "unsignedLong")
  | ("integer" | "positiveInteger" | "negativeInteger" | "nonNegativeInteger" | "nonPositiveInteger")
  | ("dateTime" | "date" | keyof typeof CALENDAR_PATTERNS);

/** The codec of each built-in type. @internal */
export const BUILTINS: Readonly<Record<Builtin, Codec>> = {
  string,
  anySimpleType: string,
  normalizedString: textual("a string without tabs or line breaks", "text", undefined, (text) =>
    text.replace(/[\t\n\r]/g, " "),
  ),
  token: textual("a string without outer or repeated white space", "text"),
  anyURI: textual("a URI", "urn:example:resource"),
  language: patterned("a language tag", "en", /^[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8}){0,32}$/),
  Name: textual("an XML name", "name", NAME),
  NMTOKEN: textual("an XML name token", "name", NMTOKEN),
  NCName: ncname,
  ID: ncname,
  IDREF: ncname,
  ENTITY: ncname,
  QName: textual('a name like "{namespace}name"', "{urn:example}name", {
    test: (text) => NCNAME.test(splitClarkName(text).name),
  }),
  boolean: {
    js: "boolean",
    expects: "a boolean",
    example: "true",
    is: (value) => typeof value === "boolean",
    parse: (text) => TRUTH.get(collapse(text)),
    format: String,
  },
  decimal: patterned('a decimal number in a string, like "12.5"', "12.5", /^[+-]?(\d+(\.\d*)?|\.\d+)$/),
  float: floating,
  double: floating,
  base64Binary: binary("base64", "AQID", /^[A-Za-z0-9+/]*={0,2}$/, 4),
  hexBinary: binary("hex", "010203", /^[0-9a-fA-F]*$/, 2),
  byte: signed("number", 8n),
  short: signed("number", 16n),
  int: signed("number", 32n),
  long: signed("bigint", 64n),
  unsignedByte: unsigned("number", 8n),
  unsignedShort: unsigned("number", 16n),
  unsignedInt: unsigned("number", 32n),
  unsignedLong: unsigned("bigint", 64n),
  integer: integral("bigint"),
  positiveInteger: integral("bigint", 1n),
  nonNegativeInteger: integral("bigint", 0n),
  negativeInteger: integral("bigint", undefined, -1n),
  nonPositiveInteger: integral("bigint", undefined, 0n),
  dateTime: {
    js: "Date",
    expects: "a valid Date in the years 1 to 9999",
    example: "2024-01-15T12:00:00Z",
    is: (value) => types.isDate(value) && value.getUTCFullYear() >= 1 && value.getUTCFullYear() <= 9999,
    parse: (text) => parseDateTime(text) ?? parseDateTime(collapse(text)),
    format: (value: Date) => value.toISOString(),
  },
  date: { ...textual('a string like "2024-01-15"', "2024-01-15", { test: isDate }), pattern: DATE },
  time: calendar("time", "12:00:00"),
  gYear: calendar("gYear", "2024"),
  gYearMonth: calendar("gYearMonth", "2024-01"),
  gMonth: calendar("gMonth", "--01"),
  gMonthDay: calendar("gMonthDay", "--01-15"),
  gDay: calendar("gDay", "---15"),
  duration: calendar("duration", "P1D"),
};
