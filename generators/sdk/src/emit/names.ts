import type { ComplexType, Field, Message, Operation, Service, SimpleType } from "@ccsg/runtime";
import { clarkName, isComplex, leavesOf, reachableTypes, resultField, shapeOf } from "@ccsg/runtime/toolkit";

export type NamedSimple = Exclude<SimpleType, string>;

/** Globals and imports that generated code relies on, or that linters forbid shadowing. */
const RESERVED = (
  "Array ArrayBuffer BigInt Boolean DataView Date Error Function Infinity JSON Map Math NaN Number Object Promise " +
  "Proxy RangeError Record Reflect RegExp Set String Symbol SyntaxError TypeError Uint8Array WeakMap WeakSet " +
  "CallOptions MockOptions Override RequestHandler Schema SimpleSchema Service SoapFault Transport " +
  "XmlAttributes XmlContent XmlElement"
).split(" ");

export function pascalCase(text: string): string {
  const words =
    text
      .normalize("NFKD")
      .replace(/\p{M}/gu, "")
      .match(/[A-Za-z0-9]+/g) ?? [];
  const name = words
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join("")
    .slice(0, 120);
  return /^[A-Z]/.test(name) ? name : `Type${name}`;
}

export const lowerFirst = (name: string): string => name.charAt(0).toLowerCase() + name.slice(1);

const fieldsOf = (message: Message | undefined): Field[] =>
  message ? [...shapeOf(message).fields, ...(message.headers?.() ?? [])] : [];

/** Whether a call returns the reply as an object, rather than its one element or nothing. */
export const returnsRecord = (operation: Operation): boolean =>
  operation.reply !== undefined && !resultField(operation) && shapeOf(operation.reply).fields.length > 0;

const reachable = (fields: readonly Field[]): Set<ComplexType> =>
  reachableTypes(fields.map(({ type }) => type));

const byName = (a: Partial<NamedSimple | ComplexType>, b: Partial<NamedSimple | ComplexType>): number =>
  `${a.name} ${a.namespace}` < `${b.name} ${b.namespace}` ? -1 : 1;

/** The identifiers of one package. No two are the same, whatever the WSDL calls its types. */
export class Names {
  readonly stem: string;
  readonly complex: readonly ComplexType[];
  readonly simple: readonly NamedSimple[];
  /** Types that a request can hold. They also get an `Input` form. */
  readonly inputs: ReadonlySet<ComplexType>;
  readonly #taken = new Set<string>(RESERVED);
  readonly #names = new Map<object | string, string>();

  constructor({ name, operations }: Service) {
    this.stem = pascalCase(name);
    this.#taken.add(`${this.stem}Client`).add(`${this.stem}Overrides`);
    const ofRequests = operations.flatMap(({ request }) => fieldsOf(request));
    const direct = [
      ...ofRequests,
      ...operations.flatMap(({ reply, faults }) => [...fieldsOf(reply), ...faults]),
    ];
    this.inputs = reachable(ofRequests);
    this.complex = [...reachable(direct)].sort(byName);
    const used = [...direct, ...this.complex.flatMap((type) => leavesOf(type.fields()))].flatMap(
      ({ type, accepts }) => [type, accepts],
    );
    const named = used.filter(
      (type): type is NamedSimple => typeof type === "object" && !isComplex(type) && type.name !== undefined,
    );
    this.simple = [...new Map(named.map((type) => [keyOf(type), type])).values()].sort(byName);

    for (const type of [...this.complex, ...this.simple])
      this.#claim(keyOf(type), pascalCase(type.name ?? ""));
    for (const operation of operations) {
      this.#claim(operation.request, `${pascalCase(operation.name)}Request`);
      if (operation.reply && returnsRecord(operation))
        this.#claim(operation.reply, `${pascalCase(operation.name)}Reply`);
    }
  }

  /** A type's name in code. A simple type that is written in place has none. */
  of(type: ComplexType | NamedSimple): string | undefined {
    return this.#names.get(keyOf(type));
  }

  /** The constant for an operation's descriptor. It is made from the request's name, and so is unique. */
  ofOperation({ request }: Operation): string {
    return lowerFirst(this.of(request) as string).replace(/Request(?=(Type\d*)?$)/, "Operation");
  }

  has(identifier: string): boolean {
    return this.#taken.has(identifier);
  }

  /** Every type that types.ts exports, as import specifiers. */
  get typeImports(): string[] {
    const inputs = [...this.inputs].map((type) => `${this.of(type)}Input`);
    return [...this.#names.values(), ...inputs].sort().map((name) => `type ${name}`);
  }

  #claim(key: object | string, wanted: string): void {
    const forms = (name: string): string[] => [name, `${name}Input`, `${name}Schema`];
    let name = wanted;
    for (let count = 1; forms(name).some((form) => this.#taken.has(form)); count++)
      name = `${wanted}Type${count > 1 ? count : ""}`;
    for (const form of forms(name)) this.#taken.add(form);
    this.#names.set(key, name);
  }
}

/** Simple types are copied where they are used, so their name identifies them. */
function keyOf(type: ComplexType | NamedSimple): object | string {
  return type.kind === "complex" || type.name === undefined ? type : clarkName(type.namespace, type.name);
}
