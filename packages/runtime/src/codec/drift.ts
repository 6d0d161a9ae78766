/** A way in which a message differs from its schema, but can still be read. */
export interface Drift {
  readonly kind: "unknown" | "missing" | "nil" | "value" | "namespace" | "order" | "count" | "character";
  /** Without list positions: a difference is reported once, however many items have it. */
  readonly path: string;
  readonly message: string;
}

export const describeDrift = (drift: readonly Drift[]): string =>
  drift
    .slice(0, 5)
    .map(({ path, message }) => `${path} ${message}`)
    .join("; ");
