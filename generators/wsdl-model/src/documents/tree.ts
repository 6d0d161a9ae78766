import { namespaceOf, type Scope, XmlError, XmlReader } from "@ccsg/runtime/toolkit";
import { type Place, WsdlError } from "../error.js";

/** An element of a parsed document, with its place in the file. */
export interface XmlNode extends Place {
  readonly namespace: string;
  readonly name: string;
  /** The attributes without a namespace. The others are extensions that say nothing about the XML sent. */
  readonly attributes: ReadonlyMap<string, string>;
  readonly scope: Scope;
  readonly parent: XmlNode | undefined;
  readonly children: XmlNode[];
  /** Where the start tag stands in the document's text. */
  readonly span: readonly [start: number, end: number];
  /** All text inside a `documentation` element. */
  text: string;
}

const countLines = (text: string): number => text.split("\n").length - 1;

export function parseTree(file: string, text: string): XmlNode {
  const skipped = text.length - text.trimStart().length;
  const skippedLines = countLines(text.slice(0, skipped));
  let root: XmlNode | undefined;
  let current: XmlNode | undefined;
  let documentation: XmlNode | undefined;

  const reader = new XmlReader({
    open(namespace, name, given, scope) {
      const end = skipped + reader.offset;
      const start = text.lastIndexOf("<", end - 1);
      const line = skippedLines + reader.line - countLines(text.slice(start, end));
      const attributes = new Map(
        given.filter((each) => !each.namespace).map((each) => [each.name, each.value]),
      );
      const node: XmlNode = {
        file,
        line,
        namespace,
        name,
        attributes,
        scope,
        parent: current,
        children: [],
        span: [start, end],
        text: "",
      };
      current?.children.push(node);
      root ??= node;
      current = node;
      if (name === "documentation") documentation ??= node;
    },
    text(content) {
      if (documentation) documentation.text += content;
    },
    close() {
      if (current === documentation) documentation = undefined;
      current = current?.parent;
    },
  });
  try {
    reader.write(text).end();
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    const detail = error.quoted ? ` (${error.quoted.slice(0, 200)})` : "";
    throw new WsdlError(
      { file, line: skippedLines + reader.line },
      `cannot be read because ${error.message}${detail}`,
    );
  }
  return root as XmlNode;
}

export const is = (node: XmlNode, namespace: string, name: string): boolean =>
  node.name === name && node.namespace === namespace;

export const childrenNamed = (node: XmlNode, namespace: string, name: string): XmlNode[] =>
  node.children.filter((child) => is(child, namespace, name));

export const childNamed = (node: XmlNode, namespace: string, name: string): XmlNode | undefined =>
  node.children.find((child) => is(child, namespace, name));

export const descendants = (node: XmlNode): XmlNode[] =>
  node.children.flatMap((child) => [child, ...descendants(child)]);

export const attribute = (node: XmlNode, name: string): string | undefined =>
  node.attributes.get(name)?.trim();

export const flag = (node: XmlNode, name: string): boolean => /^(true|1)$/.test(attribute(node, name) ?? "");

export function requiredAttribute(node: XmlNode, name: string): string {
  const value = attribute(node, name);
  if (!value) throw new WsdlError(node, `<${node.name}> lacks the attribute "${name}"`);
  return value;
}

/** Resolves `prefix:name` by the declarations in force at `node`. */
export function resolveName(node: XmlNode, text: string): { namespace: string; name: string } {
  const colon = text.indexOf(":");
  const namespace = colon < 0 ? node.scope.defaultNamespace : namespaceOf(node.scope, text.slice(0, colon));
  if (namespace === undefined) throw new WsdlError(node, `the prefix of "${text}" is not declared`);
  return { namespace, name: text.slice(colon + 1) };
}

/** Returns the text of `wsdl:documentation` or `xsd:annotation`, as paragraphs. */
export function docOf(node: XmlNode): string | undefined {
  const paragraphs = node.children
    .flatMap((child) => (child.name === "annotation" ? child.children : [child]))
    .filter((child) => child.name === "documentation")
    .flatMap((child) => child.text.split(/\n[ \t]*\n/))
    .map((paragraph) => paragraph.replace(/\s+/g, " ").trim());
  return paragraphs.filter(Boolean).join("\n\n") || undefined;
}

/** Returns a text that is equal for two declarations that differ only in prefixes and documentation. */
function signature(node: XmlNode): string {
  const attributes = [...node.attributes]
    .map(([name, value]) => `${name}=${value.replace(/^[\w.-]+:/, "")}`)
    .sort();
  return `${node.name}[${attributes}](${node.children.filter(({ name }) => name !== "annotation" && name !== "documentation").map(signature)})`;
}

/** Records a declaration. It may be repeated, as when two URLs lead to one file, but it must not differ. */
export function declareOnce(declared: Map<string, XmlNode>, key: string, node: XmlNode): void {
  const earlier = declared.get(key);
  if (!earlier) declared.set(key, node);
  else if (signature(earlier) !== signature(node))
    throw new WsdlError(node, `the ${key} is defined differently at ${earlier.file}:${earlier.line}`);
}
