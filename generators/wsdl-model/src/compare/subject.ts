/**
 * What a change is about, by the names in the WSDL. They are those of the older side, unless the thing is
 * new. A change to a whole service, or to its namespace, has an empty subject.
 */
export interface Subject {
  /**
   * The operation, if the change is to the operation itself or to its own request or reply. A change to a
   * type has none, and the change's `operations` lists those that reach it.
   */
  readonly operation?: string;
  /**
   * The type, if the change is to a type or to one of its fields. An anonymous one has its name in the model.
   */
  readonly type?: string;
  /** Set if `field` is a SOAP header of the operation, or the element of a fault. */
  readonly part?: "header" | "fault";
  /** The field of the type, the request or the reply. An attribute's name starts with `@`. */
  readonly field?: string;
  /**
   * Whether the change is to what a client sends or to what it gets. It is absent if that does not matter.
   */
  readonly direction?: "request" | "reply";
}

/** The subject for a field of `owner`. Below a field whose type has no name, the names are joined by dots. */
export const fieldOf = (owner: Subject, name: string): Subject => ({
  ...owner,
  field: owner.field === undefined ? name : `${owner.field}.${name}`,
});

/** Spells a subject for a reader, such as `getNode.reply.return`. An empty subject gives the empty string. */
export function pathOf({ operation, type, part, field, direction }: Subject): string {
  const isReply = operation !== undefined && direction === "reply";
  return [operation ?? type, isReply && "reply", part === "header" && "headers", field]
    .filter(Boolean)
    .join(".");
}
