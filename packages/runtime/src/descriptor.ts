import type { Builtin } from "./values/builtins.js";

/** An XML name. A missing `namespace` means no namespace. */
export interface QName {
  readonly name: string;
  readonly namespace?: string;
}

/** XML Schema's restrictions on a simple value. Values are in their XML spelling. */
export interface Facets {
  readonly enumeration?: readonly string[];
  /** A value has to match every one. */
  readonly patterns?: readonly string[];
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly minInclusive?: string;
  readonly maxInclusive?: string;
  readonly minExclusive?: string;
  readonly maxExclusive?: string;
  readonly totalDigits?: number;
  readonly fractionDigits?: number;
}

interface Restricted extends Partial<QName> {
  readonly facets?: Facets;
  readonly doc?: string;
}

export interface AtomicType extends Restricted {
  readonly kind: "atomic";
  readonly builtin: Builtin;
}

export interface ListType extends Restricted {
  readonly kind: "list";
  readonly item: SimpleType;
}

export interface UnionType extends Restricted {
  readonly kind: "union";
  readonly members: readonly SimpleType[];
}

export type SimpleType = Builtin | AtomicType | ListType | UnionType;

/** Other types are reached through functions, so that types can refer to each other. */
export interface ComplexType extends Partial<QName> {
  readonly kind: "complex";
  /** The schema gives the type no name: `name` is only a label. */
  readonly anonymous?: boolean;
  readonly abstract?: boolean;
  /** `xsd:all`: the elements may come in any order. */
  readonly unordered?: boolean;
  readonly doc?: string;
  /** The type that this one extends. Its fields come first. */
  readonly base?: () => ComplexType;
  readonly fields: () => readonly Particle[];
  /** Every type that `xsi:type` may put in this one's place. */
  readonly subtypes?: () => readonly ComplexType[];
}

/** `Complex` lets a stored model hold references where a descriptor holds the types themselves. */
export interface Field<Complex = ComplexType> {
  /**
   * An element unless it says otherwise. A `group` is a repeating run of elements with no element
   * around it; `text` is the owner's own text; `any` and `anyAttribute` are wildcards.
   */
  readonly kind?: "attribute" | "text" | "group" | "any" | "anyAttribute";
  /** The property's name, and the XML name unless `wireName` differs. */
  readonly name: string;
  readonly wireName?: string;
  readonly namespace?: string;
  readonly type: SimpleType | Complex | "anyType";
  readonly nillable?: boolean;
  readonly minOccurs?: number;
  readonly maxOccurs?: number | "unbounded";
  /** The schema's `default` or `fixed` value: what an empty element or an absent attribute reads as. */
  readonly default?: string;
  /** A list's nil items stay in their places, as `null`. Without this they are dropped. */
  readonly keepsNil?: boolean;
  /** The namespaces that a wildcard admits. */
  readonly admits?: { readonly only?: readonly string[]; readonly except?: readonly string[] };
  readonly doc?: string;

  // The rest comes from an overlay, not from the WSDL.

  /** Never null, left out or an empty list, when sent as an input or received as a result. */
  readonly required?: boolean;
  /** A result that a reply may lack although the schema demands it. */
  readonly mayBeAbsent?: boolean;
  /** Narrows `type` for inputs. */
  readonly accepts?: SimpleType;
  readonly secret?: boolean;
  /** The first API version that has this field. */
  readonly since?: string;
  /** What mocks answer with. `{n}` counts the items of the enclosing list. */
  readonly example?: string;
}

/** One branch applies. An optional sequence is an optional choice with a single branch. */
export interface Choice<Complex = ComplexType> {
  readonly kind: "choice";
  readonly optional?: boolean;
  readonly branches: readonly (readonly Particle<Complex>[])[];
}

export type Particle<Complex = ComplexType> = Field<Complex> | Choice<Complex>;

/** A request or a reply. Without `element`, the fields stand directly in the SOAP body. */
export interface Message extends ComplexType {
  readonly element?: QName;
  readonly headers?: () => readonly Field[];
}

export interface Operation {
  readonly name: string;
  readonly doc?: string;
  readonly soapAction?: string;
  /** Only a read may be sent again. */
  readonly effect: "read" | "write";
  /** The first API version that has this operation. */
  readonly since?: string;
  readonly request: Message;
  /** Missing for a one-way operation. */
  readonly reply?: Message;
  /** The elements that a fault's `detail` may hold. */
  readonly faults: readonly Field[];
}

export interface Service {
  /** The short name, as in `@ccsg/<name>`. */
  readonly name: string;
  readonly portType: string;
  readonly apiVersion: string;
  /** The endpoint's path. Host and port always come from the transport. */
  readonly path: string;
  readonly doc?: string;
  readonly operations: readonly Operation[];
}
