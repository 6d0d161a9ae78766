import type { Facets, SimpleType } from "@ccsg/runtime";
import {
  BUILTINS,
  builtinOf,
  clarkName,
  messageOf,
  parseSimple,
  patternMatcher,
} from "@ccsg/runtime/toolkit";
import { resolveName, type XmlNode } from "../documents/tree.js";
import { type Warn, WsdlError } from "../error.js";
import { compact } from "../model.js";
import { unsupported, wholeNumber } from "./syntax.js";

const COUNTS = ["length", "minLength", "maxLength", "totalDigits", "fractionDigits"];
const BOUNDS = ["minInclusive", "maxInclusive", "minExclusive", "maxExclusive"];
export const FACET_NAMES: readonly string[] = [...COUNTS, ...BOUNDS, "enumeration", "pattern", "whiteSpace"];

const MAX_PATTERN_SIZE = 100_000;

/**
 * Estimates a pattern's size once the matcher has unrolled its counted repetitions. A pattern such as
 * `(a{999}){999}` must not reach the matcher.
 */
function unrolledSize(pattern: string): number {
  const outer: number[] = [];
  let [size, last] = [0, 0];
  for (const [token, least, most] of pattern.matchAll(
    /\\[pP]\{[^}]*\}|\\.|\[(?:\\.|[^\\\]])*\]+|\{(\d+),?(\d*)\}|./gsu,
  )) {
    if (token === "(") {
      outer.push(size);
      size = 0;
    } else if (token === ")") {
      last = size + 1;
      size = last + (outer.pop() ?? 0);
    } else if (least || token === "+") {
      size += last * Number(most || least || 1);
    } else {
      last = 1;
      size++;
    }
  }
  return size;
}

function checkedPattern(node: XmlNode): string {
  const pattern = node.attributes.get("value") ?? "";
  if (unrolledSize(pattern) > MAX_PATTERN_SIZE) throw unsupported(node, "a pattern that repeats this often");
  try {
    patternMatcher(pattern);
    return pattern;
  } catch (error) {
    throw new WsdlError(node, `xsd:pattern is not valid: ${messageOf(error).slice(0, 200)}`);
  }
}

/** Checks and normalises a value that the schema spells out: an enumerated value, a fixed one or a bound. */
export function checkedLiteral(node: XmlNode, type: SimpleType, text: string): string {
  if (builtinOf(type) === "QName") {
    const { namespace, name } = resolveName(node, text.trim());
    return clarkName(namespace, name);
  }
  const value = parseSimple(type, text);
  if (value === undefined) throw new WsdlError(node, `"${text}" is not a valid ${builtinOf(type) ?? "list"}`);
  return typeof value === "string" ? value : text.trim();
}

/** Narrows a base type by further facets. The result has no name. */
export function restrict(base: SimpleType, nodes: readonly XmlNode[], warn: Warn): SimpleType {
  const named = (name: string): XmlNode[] => nodes.filter((node) => node.name === name);
  const { name: _name, namespace: _namespace, doc: _doc, ...type } = spelledOut(base, named("whiteSpace")[0]);
  const literal = (node: XmlNode): string => checkedLiteral(node, type, node.attributes.get("value") ?? "");
  const js = type.kind === "atomic" ? BUILTINS[type.builtin].js : "string";
  const facets: Record<string, unknown> = { ...type.facets };

  /**
   * Sets a facet, or skips it with a warning if it cannot be read. Vendors publish facets that their own
   * stacks ignore, and no message depends on one.
   */
  function set(name: string, read: () => unknown): void {
    try {
      facets[name] = read();
    } catch (error) {
      if (!(error instanceof WsdlError)) throw error;
      warn(error, `${error.problem}, so this restriction is left to the server to check`);
    }
  }
  function count(node: XmlNode): number | undefined {
    if (node.name.endsWith("ength") && js !== "string" && js !== "Uint8Array")
      throw unsupported(node, `xsd:${node.name} on a ${js}`);
    return wholeNumber(node, "value");
  }

  for (const node of nodes) {
    if (BOUNDS.includes(node.name)) set(node.name, () => literal(node));
    if (!COUNTS.includes(node.name)) continue;
    for (const name of node.name === "length" ? ["minLength", "maxLength"] : [node.name])
      set(name, () => count(node));
  }
  if (named("enumeration").length > 0)
    set("enumeration", () => [...new Set(named("enumeration").map(literal))]);
  if (named("pattern").length > 0) {
    // The patterns of one restriction are alternatives. Those of different restrictions all apply.
    set("patterns", () => [...(type.facets?.patterns ?? []), named("pattern").map(checkedPattern).join("|")]);
  }
  return compact({
    ...type,
    facets: Object.keys(facets).length > 0 ? (compact(facets) as Facets) : undefined,
  });
}

/**
 * Returns a simple type in its object form. A `whiteSpace` facet turns a string into the built-in type that
 * has that rule.
 */
export function spelledOut(type: SimpleType, whiteSpace?: XmlNode): Exclude<SimpleType, string> {
  const long = typeof type === "string" ? ({ kind: "atomic", builtin: type } as const) : type;
  const rule = whiteSpace?.attributes.get("value");
  if (long.kind !== "atomic" || !["string", "normalizedString"].includes(long.builtin)) return long;
  return {
    ...long,
    builtin: rule === "collapse" ? "token" : rule === "replace" ? "normalizedString" : long.builtin,
  };
}
