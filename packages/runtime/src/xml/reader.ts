import { XmlError } from "./error.js";
import { Parser } from "./forbidden-characters.js";
import { type MemoryBudget, WEIGHT, weightOf, weightUnfinished } from "./memory-budget.js";
import { clarkName, NCNAME, XML_NAMESPACE } from "./names.js";

/** How deep a message or a schema may be nested. @internal */
export const MAX_DEPTH = 256;

export interface Attribute {
  readonly namespace: string;
  readonly name: string;
  readonly value: string;
}

/** The namespace declarations in force. `outer` leads to those of the enclosing elements. @internal */
export interface Scope {
  readonly declared: ReadonlyMap<string, string>;
  readonly defaultNamespace: string;
  readonly outer?: Scope;
}

export interface XmlHandler {
  open(namespace: string, name: string, attributes: readonly Attribute[], scope: Scope): void;
  text(text: string): void;
  close(scope: Scope): void;
  /** Is called if the last `close` came from another element's end tag. The reader then throws. */
  misclosed?(): void;
}

export interface ReaderOptions {
  /** Limits the memory that the parser holds. It is checked after each `write`, so keep those short. */
  readonly budget?: MemoryBudget;
  /** Is called for a character that XML forbids, which is then read as U+FFFD. Otherwise that is an error. */
  readonly onReplaced?: () => void;
}

interface Spelled {
  readonly name: string;
  readonly value: string;
}

/** A start tag's attributes as they were written, and what they mean. */
interface Resolved {
  readonly spelled: readonly Spelled[];
  readonly outer: Scope;
  readonly scope: Scope;
  readonly attributes: readonly Attribute[];
}

const ROOT_SCOPE: Scope = { declared: new Map([["xml", XML_NAMESPACE]]), defaultNamespace: "" };
const NO_ATTRIBUTES: readonly Attribute[] = [];

/** Returns the namespace that a prefix stands for, if it is declared. @internal */
export function namespaceOf(scope: Scope, prefix: string): string | undefined {
  for (let at: Scope | undefined = scope; at; at = at.outer) {
    const namespace = at.declared.get(prefix);
    if (namespace !== undefined) return namespace;
  }
  return undefined;
}

/** Resolves `prefix:name` to `{namespace}name`. */
export function resolveQName(scope: Scope, text: string): string | undefined {
  const colon = text.indexOf(":");
  const namespace = colon < 0 ? scope.defaultNamespace : namespaceOf(scope, text.slice(0, colon));
  const name = text.slice(colon + 1);
  return namespace === undefined || !NCNAME.test(name) ? undefined : clarkName(namespace, name);
}

/**
 * A streaming XML reader that refuses DOCTYPEs and deep nesting. It resolves namespaces itself, because
 * saxes' own mode allocates a scope for every element.
 *
 * @internal
 */
export class XmlReader {
  readonly #parser: Parser;
  readonly #handler: XmlHandler;
  readonly #budget: MemoryBudget | undefined;
  readonly #outerScopes: Scope[] = [];
  #scope = ROOT_SCOPE;
  #pending: Spelled[] = [];
  #resolved: Resolved | undefined;
  #started = false;
  /** The weight of the writes since the last tag. */
  #unfinished = 0;

  constructor(handler: XmlHandler, { budget, onReplaced }: ReaderOptions = {}) {
    const parser = new Parser(onReplaced);
    this.#parser = parser;
    this.#handler = handler;
    this.#budget = budget;
    const text = (content: string): void => {
      if (this.#outerScopes.length > 0) handler.text(content);
    };
    parser.on("error", (error) => {
      if (error.message === "unexpected close tag.") handler.misclosed?.();
      throw new XmlError("it is not well-formed XML", error.message);
    });
    parser.on("doctype", () => {
      throw new XmlError("it has a DOCTYPE, which is never accepted");
    });
    parser.on("attribute", (attribute) => this.#attribute(attribute));
    parser.on("opentag", (tag) => this.#open(tag.name));
    parser.on("text", text);
    parser.on("cdata", text);
    parser.on("closetag", () => {
      this.#unfinished = 0;
      handler.close(this.#scope);
      this.#scope = this.#outerScopes.pop() ?? ROOT_SCOPE;
    });
  }

  get line(): number {
    return this.#parser.line;
  }

  /** The offset just past the tag being reported, counted from the first non-blank character. */
  get offset(): number {
    return this.#parser.position;
  }

  write(text: string): this {
    // Some servers put a line break before the XML declaration.
    const content = this.#started ? text : text.trimStart();
    if (!content) return this;
    this.#started = true;
    this.#unfinished += WEIGHT.piece;
    this.#parser.feed(content);
    if (this.#budget && this.#unfinished > 0) {
      this.#unfinished += weightUnfinished(content);
      this.#budget.require(this.#unfinished);
    }
    return this;
  }

  end(): void {
    if (!this.#started) throw new XmlError("it is empty");
    if (this.#outerScopes.length > 0) throw new XmlError("it is cut off");
    this.#parser.close();
  }

  /**
   * Collects an attribute and charges the budget, as the parser keeps the attributes of every open element. A
   * few short ones are not worth counting.
   */
  #attribute(attribute: Spelled): void {
    if (this.#pending.push(attribute) <= 16 && attribute.value.length <= 256) return;
    // Reading from a string makes V8 join its pieces.
    attribute.value.charCodeAt(0);
    this.#budget?.spend(WEIGHT.node + weightOf(attribute.value));
  }

  #open(qualified: string): void {
    this.#unfinished = 0;
    if (this.#outerScopes.push(this.#scope) > MAX_DEPTH) {
      throw new XmlError(`its elements are nested more than ${MAX_DEPTH} deep`);
    }
    const attributes = this.#pending.length > 0 ? this.#takeAttributes() : NO_ATTRIBUTES;
    const scope = this.#scope;
    const colon = qualified.indexOf(":");
    if (colon < 0) this.#handler.open(scope.defaultNamespace, qualified, attributes, scope);
    else this.#handler.open(bound(scope, qualified, colon), qualified.slice(colon + 1), attributes, scope);
  }

  /**
   * Resolves the pending attributes. Java redeclares `xmlns:xsi` on every nil element, so the last result can
   * nearly always be reused.
   */
  #takeAttributes(): readonly Attribute[] {
    const spelled = this.#pending;
    this.#pending = [];
    if (this.#resolved?.outer !== this.#scope || !sameSpelling(this.#resolved.spelled, spelled)) {
      this.#resolved = resolveAttributes(spelled, this.#scope);
    }
    this.#scope = this.#resolved.scope;
    return this.#resolved.attributes;
  }
}

function sameSpelling(left: readonly Spelled[], right: readonly Spelled[]): boolean {
  return (
    left.length === right.length &&
    left.every(({ name, value }, at) => name === right[at]?.name && value === right[at].value)
  );
}

const isDeclaration = ({ name }: Spelled): boolean => name === "xmlns" || name.startsWith("xmlns:");

function resolveAttributes(spelled: readonly Spelled[], outer: Scope): Resolved {
  let scope = outer;
  if (spelled.some(isDeclaration)) {
    const declared = new Map(spelled.filter(isDeclaration).map(({ name, value }) => [name.slice(6), value]));
    scope = { declared, outer, defaultNamespace: declared.get("") ?? outer.defaultNamespace };
  }
  const attributes = spelled
    .filter((each) => !isDeclaration(each))
    .map(({ name, value }) => {
      const colon = name.indexOf(":");
      return { namespace: colon < 0 ? "" : bound(scope, name, colon), name: name.slice(colon + 1), value };
    });
  return { spelled, outer, scope, attributes };
}

function bound(scope: Scope, qualified: string, colon: number): string {
  const namespace = namespaceOf(scope, qualified.slice(0, colon));
  if (namespace === undefined) throw new XmlError("it uses a prefix that is not declared", qualified);
  return namespace;
}
