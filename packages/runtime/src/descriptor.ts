import type { Builtin } from "./values/builtins.js";

/** An XML name. A missing `namespace` means no namespace. */
export interface QName {
  readonly name: string;
  readonly namespace?: string;
}

/** XML Schema's restrictions on a simple value. Listed values and bounds are spelled as in XML. */
export interface Facets {
  /** The only values that are allowed. */
  readonly enumeration?: readonly string[];
  /** XML Schema regular expressions. A value has to match every one. */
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
  /** The type's documentation. */
  readonly doc?: string;
}

/** A built-in type with a name or restrictions of its own, such as an enumeration. */
export interface AtomicType extends Restricted {
  readonly kind: "atomic";
  /** The built-in type that this one restricts. */
  readonly builtin: Builtin;
}

/** An `xsd:list`. Its value is an array, and XML separates the items by spaces. */
export interface ListType extends Restricted {
  readonly kind: "list";
  readonly item: SimpleType;
}

/** An `xsd:union`. Its value is a string that has to be valid for at least one of the members. */
export interface UnionType extends Restricted {
  readonly kind: "union";
  readonly members: readonly SimpleType[];
}

/** A type whose values are plain text in XML. A string names a built-in type, such as `"int"`. */
export type SimpleType = Builtin | AtomicType | ListType | UnionType;

/**
 * Describes a type whose values are objects. It reaches other types through functions, so that types can
 * refer to each other.
 */
export interface ComplexType extends Partial<QName> {
  readonly kind: "complex";
  /** True if the schema gives the type no name. `name` is then only a label. */
  readonly anonymous?: boolean;
  /** True if a value has to be of one of the subtypes. */
  readonly abstract?: boolean;
  /** True if the elements may come in any order, as in `xsd:all`. */
  readonly unordered?: boolean;
  /** The type's documentation. */
  readonly doc?: string;
  /** Returns the type that this one extends. The fields of that type come first. */
  readonly base?: () => ComplexType;
  /** Returns the type's own fields and choices in schema order, without those of `base`. */
  readonly fields: () => readonly Particle[];
  /** Returns every type that `xsi:type` may put in this one's place. */
  readonly subtypes?: () => readonly ComplexType[];
}

/**
 * Describes one property of a complex type, and how it appears in XML. The `Complex` parameter lets a stored
 * model hold references where a descriptor holds the types themselves.
 */
export interface Field<Complex = ComplexType> {
  /**
   * What the field is in XML. Without a `kind` it is an element. A `group` is a repeating run of elements
   * with no element around it. `text` is the text of the enclosing element. `any` and `anyAttribute` are
   * wildcards.
   */
  readonly kind?: "attribute" | "text" | "group" | "any" | "anyAttribute";
  /** The property's name. It is also the XML name, unless there is a `wireName`. */
  readonly name: string;
  /** The XML name, where that differs from `name`. */
  readonly wireName?: string;
  /** The namespace of the element or attribute. It is missing for an unqualified one. */
  readonly namespace?: string;
  /** The type of the value, or of each item of a list. `"anyType"` is XML that the schema leaves open. */
  readonly type: SimpleType | Complex | "anyType";
  /** True if the element may have `xsi:nil`, which is read as `null`. */
  readonly nillable?: boolean;
  /** How often the field has to occur. @defaultValue 1 */
  readonly minOccurs?: number;
  /** How often the field may occur. Anything above 1 makes the property an array. @defaultValue 1 */
  readonly maxOccurs?: number | "unbounded";
  /** The schema's `default` or `fixed` value. An empty element or an absent attribute is read as this. */
  readonly default?: string;
  /** True if a list's nil items stay in their places, as `null`. Otherwise they are dropped. */
  readonly keepsNil?: boolean;
  /** The namespaces that a wildcard admits, with `""` for no namespace. Without this it admits all. */
  readonly admits?: { readonly only?: readonly string[]; readonly except?: readonly string[] };
  /** The field's documentation. */
  readonly doc?: string;

  // The rest comes from an overlay, not from the WSDL.

  /**
   * True if the value is never null or left out, as an input or as a call's result. As an input, a list also
   * needs at least one item.
   */
  readonly required?: boolean;
  /** True if a reply may lack this result, although the schema demands it. */
  readonly mayBeAbsent?: boolean;
  /** A narrower type that inputs have to fit, in place of `type`. */
  readonly accepts?: SimpleType;
  /** True if the value is masked in errors, `onXml` and `onDrift`, as a password is. */
  readonly secret?: boolean;
  /** The first API version that has this field. */
  readonly since?: string;
  /** The value that samples and mocks use. `{n}` stands for the position in the enclosing list, from 1. */
  readonly example?: string;
}

/**
 * A set of alternatives, of which one branch applies. An optional sequence is described as an optional choice
 * with a single branch.
 */
export interface Choice<Complex = ComplexType> {
  readonly kind: "choice";
  /** True if a value may take none of the branches. */
  readonly optional?: boolean;
  readonly branches: readonly (readonly Particle<Complex>[])[];
}

/** One part of a complex type's content: a field, or a choice between runs of fields. */
export type Particle<Complex = ComplexType> = Field<Complex> | Choice<Complex>;

/** Describes a request or a reply. */
export interface Message extends ComplexType {
  /** The element that wraps the fields. Without one, they stand directly in the SOAP body. */
  readonly element?: QName;
  /** Returns the SOAP headers that the WSDL declares for the message. */
  readonly headers?: () => readonly Field[];
}

/** Describes one operation of a service: its request, its reply and its faults. */
export interface Operation {
  readonly name: string;
  /** The operation's documentation. */
  readonly doc?: string;
  /** The value of the `SOAPAction` HTTP header. Without one, an empty action is sent. */
  readonly soapAction?: string;
  /** Whether the operation changes anything. Only a read may be sent again. */
  readonly effect: "read" | "write";
  /** The first API version that has this operation. */
  readonly since?: string;
  readonly request: Message;
  /** The reply. It is missing for a one-way operation. */
  readonly reply?: Message;
  /** The elements that a fault's `detail` may hold. */
  readonly faults: readonly Field[];
}

/** Describes one SOAP service. Clients, mocks and the OpenAPI document are made from this. */
export interface Service {
  /** The short name, as in `@ccsg/<name>`. */
  readonly name: string;
  /** The name of the port type in the WSDL. */
  readonly portType: string;
  /** The API version that this describes, such as `1.2.0`. */
  readonly apiVersion: string;
  /** The endpoint's path. Host and port always come from the transport. */
  readonly path: string;
  /** The service's documentation. */
  readonly doc?: string;
  readonly operations: readonly Operation[];
}
