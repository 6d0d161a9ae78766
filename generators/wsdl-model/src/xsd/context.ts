import type { XmlNode } from "../documents/tree.js";
import type { Warn } from "../error.js";
import type { ParticleModel, TypeRef } from "../model.js";
import type { SchemaSet } from "./schema-set.js";
import type { SimpleTypes } from "./simple-types.js";
import type { Expansion } from "./syntax.js";

/** What the readers of elements, attributes and types share while one service is read. */
export interface Context {
  readonly schemas: SchemaSet;
  readonly simpleTypes: SimpleTypes;
  readonly expansion: Expansion;
  readonly warn: Warn;
  /** Returns a reference to a complex type. The type is read later, so that types can be recursive. */
  referTo(complexType: XmlNode): TypeRef;
  /** Makes a type for the items of a repeating group. */
  itemType(group: XmlNode, fields: readonly ParticleModel[]): TypeRef;
}
