/**
 * Re-exports `@ccsg/command-line`, which has the parts that our own commands share.
 *
 * @internal
 */
export * from "@ccsg/command-line";
