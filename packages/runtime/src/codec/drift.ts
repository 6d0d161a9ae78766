/** A way in which a message differs from its schema, but can still be read. */
export interface Drift {
  /**
   * What differs.
   *
   * - `unknown`: The WSDL lacks an element, attribute, subtype or `mustUnderstand` header.
   * - `missing`: A required field or choice has no element.
   * - `nil`: An element is nil where the schema forbids it.
   * - `value`: A value breaks a facet, or an optional number, date or the like is empty.
   * - `namespace`: An element is qualified where it should not be, or the reverse.
   * - `order`: Elements are out of order. This is never reported for a reply.
   * - `count`: A list has too many or too few items, or two branches of a choice are present.
   * - `character`: A character that XML forbids was read as U+FFFD.
   */
  readonly kind: "unknown" | "missing" | "nil" | "value" | "namespace" | "order" | "count" | "character";
  /** Where the difference is. It has no list positions, so many items with one difference give one report. */
  readonly path: string;
  /** Describes the difference in words that continue the path, such as `is missing`. */
  readonly message: string;
}

export const describeDrift = (drift: readonly Drift[]): string =>
  drift
    .slice(0, 5)
    .map(({ path, message }) => `${path} ${message}`)
    .join("; ");
