// Decides what a recording may keep. It always checks the value too, and never trusts the field alone.

import { isIPv4 } from "node:net";
import type { SimpleType } from "@ccsg/runtime";
import {
  BUILTINS,
  builtinOf,
  parseSimple,
  SOAP_ENCODING_NAMESPACE,
  SOAP_NAMESPACE,
  UsageError,
  XML_NAMESPACE,
  XSD_NAMESPACE,
  XSI_NAMESPACE,
} from "@ccsg/runtime/toolkit";
import { entry, type Overlay } from "../overlay/rules.js";
import type { Snapshot } from "../snapshot/snapshot.js";

const STANDARD_NAMESPACES = [
  "",
  XML_NAMESPACE,
  XSI_NAMESPACE,
  SOAP_NAMESPACE,
  SOAP_ENCODING_NAMESPACE,
  XSD_NAMESPACE,
  "http://www.w3.org/2003/05/soap-envelope",
  "http://jax-ws.dev.java.net/",
];
const NUMBER_OR_TIME = /^(decimal|date|time|duration|g[A-Z]\w+)$/;
const VERSION = /^\s*v?\d{1,4}([.-]\d{1,6}){1,4}\s*$/i;
const FAULT_CODE = /^\s*([\w-]{1,8}:)?(Client|Server|MustUnderstand|VersionMismatch)\s*$/;
/** A run of anything but the punctuation that the appliance's own phrases have. */
const WORD = /[^ \t\r\n/(),_-]+/g;
const SYLLABLE = /[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+|./gs;

/** Whether a text is a valid number, boolean or time of this type, or a value that the WSDL lists. */
export function isHarmlessAs(type: SimpleType, text: string): boolean {
  if (typeof type === "object" && type.facets?.enumeration?.includes(text)) return true;
  if (typeof type === "object" && type.kind === "list")
    return text
      .trim()
      .split(/\s+/)
      .every((item) => isHarmlessAs(type.item, item));
  const builtin = builtinOf(type) ?? "string";
  const isPlain = !["string", "Uint8Array"].includes(BUILTINS[builtin].js) || NUMBER_OR_TIME.test(builtin);
  return isPlain && parseSimple(type, text) !== undefined;
}

/** Whether a text without a type is a boolean or a time. Digits could be a PIN or a telephone number. */
export const isHarmlessUntyped = (text: string): boolean =>
  /^\s*(true|false)\s*$/.test(text) || isHarmlessAs("dateTime", text);

/** The words and names of the appliance itself, as the overlay and the WSDL have them. */
export class Vocabulary {
  readonly #rules: ReadonlyMap<string, string>;
  readonly #valueSets: Overlay["valueSets"];
  readonly #words: ReadonlySet<string>;
  readonly #namespaces = new Set(STANDARD_NAMESPACES);
  readonly #typeNames = new Set(Object.keys(BUILTINS));

  constructor({ survey, valueSets }: Overlay, { files }: Snapshot) {
    const rules = Object.entries(survey?.harmless ?? {});
    const [, unknown] =
      rules.find(([, rule]) => !/^(version|words|code)$/.test(rule) && !entry(valueSets, rule)) ?? [];
    if (unknown !== undefined)
      throw new UsageError(
        `The overlay's survey.harmless names the value set "${unknown}" but does not define it.`,
      );
    this.#rules = new Map(rules.map(([name, rule]) => [name.toLowerCase(), rule]));
    this.#valueSets = valueSets;
    this.#words = new Set(Object.values(valueSets).flat().join(" ").toLowerCase().match(WORD));
    for (const text of files.values()) {
      for (const [, key, , value = ""] of text.matchAll(
        /\s(xmlns[^\s=]*|\w*[nN]amespace|name)\s*=\s*(["'])(.*?)\2/g,
      ))
        (key === "name" ? this.#typeNames : this.#namespaces).add(value);
    }
  }

  hasNamespace(text: string): boolean {
    return this.#namespaces.has(text);
  }

  hasType(name: string): boolean {
    return this.#typeNames.has(name);
  }

  /** A field's text with its unknown words replaced, or `undefined` if nothing of it may stay. */
  keep(field: string, text: string, replace: (word: string) => string): string | undefined {
    if (field === "faultcode") return FAULT_CODE.test(text) ? text : undefined;
    const rule = this.#rules.get(field.toLowerCase());
    if (rule === undefined) return undefined;
    if (rule === "version") return VERSION.test(text) && !isIPv4(text.trim()) ? text : undefined;
    if (rule !== "words" && rule !== "code")
      return entry(this.#valueSets, rule)?.includes(text) ? text : undefined;
    // A model name has a few digits, as in DKX3-232, and a code may be a number. More could be an address.
    const digits = text.replace(/\D/g, "").length;
    const isKnown = (part: string): boolean =>
      /^\d+$/.test(part) ? digits <= (rule === "code" ? 6 : 4) : this.#words.has(part.toLowerCase());
    const stays = (word: string): boolean => isKnown(word) || (word.match(SYLLABLE) ?? []).every(isKnown);
    if (!text.match(WORD)?.some(stays)) return undefined;
    return text.replace(WORD, (word) => (stays(word) ? word : replace(word)));
  }
}
