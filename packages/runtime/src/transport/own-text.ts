import { replyEnvelope, requestEnvelope } from "../codec/envelope.js";
import type { Operation } from "../descriptor.js";
import { reachableTypes, shapeOf, wireName } from "../shape.js";
import { XSD_NAMESPACE, XSI_NAMESPACE } from "../xml/names.js";

export const literal = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
const anyOf = (texts: Iterable<string>): string =>
  `(?:${[...texts]
    .sort((a, b) => b.length - a.length)
    .map(literal)
    .join("|")})`;

const SYNTAX = [
  "<faultcode>\\w{1,8}:(?:Client|Server)\\b",
  "<\\?xml version=.1\\.[01].(?: encoding=.(?:utf|UTF)-8.)?",
  "\\bxmlns(?::\\w{1,8})?=",
  '\\bxsi:(?:nil="true"|type=)',
  "\\btext/(?:xml|html)(?:; ?charset=(?:utf|UTF)-8)?",
];

/**
 * Knows the text that appears whatever the password is: namespaces, tags, names and the appliance's address.
 * A mask inside such text would give the password away, as `com.***.cc` does.
 */
export class OwnText {
  readonly #operations = new Set<Operation>();
  readonly #names = new Set<string>();
  readonly #phrases: Set<string>;
  #pattern: RegExp | undefined;

  constructor(phrases: readonly string[]) {
    this.#phrases = new Set([...phrases, XSI_NAMESPACE, XSD_NAMESPACE]);
  }

  learn(operation: Operation): void {
    if (this.#operations.has(operation)) return;
    this.#operations.add(operation);
    this.#pattern = undefined;
    const roots = [requestEnvelope(operation), replyEnvelope(operation)];
    const types = [...reachableTypes(roots.map(({ type }) => type))];
    const fields = [...roots, ...types.flatMap((type) => shapeOf(type).fields)];
    for (const field of fields) this.#names.add(wireName(field));
    for (const { name, namespace } of [...fields, ...types]) {
      if (name) this.#names.add(name);
      if (!namespace) continue;
      this.#phrases.add(namespace);
      // Java's tools derive a namespace from a package's name, and Java's exceptions show that name.
      const javaPackage = /^https?:\/\/((?:\w+\.){2}\w+)/.exec(namespace)?.[1];
      if (javaPackage) this.#phrases.add(javaPackage);
    }
  }

  isName(text: string): boolean {
    return this.#names.has(text);
  }

  /**
   * Returns a function that tests whether a range of `text` is only a part of such text. Call it with ranges
   * from left to right.
   */
  within(text: string): (start: number, end: number) => boolean {
    const name = anyOf(this.#names);
    this.#pattern ??= new RegExp(
      [anyOf(this.#phrases), ...SYNTAX, `</?(?:\\w{1,8}:)?${name}\\b`, `\\b${name}(?:\\.@?${name})*\\b`].join(
        "|",
      ),
      "g",
    );
    const spans = text.matchAll(this.#pattern);
    let span = spans.next().value;
    return (start, end) => {
      while (span && span.index + span[0].length < end) span = spans.next().value;
      // A match that covers a whole name is still masked, as it may be an echo of the password.
      return span !== undefined && span.index <= start && span[0].length > end - start;
    };
  }
}
