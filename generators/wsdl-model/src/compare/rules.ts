export type Level = "breaking" | "warning" | "info";
/** `wire`: deployed clients can break. `source`: only regenerated code needs editing. */
export type Impact = "wire" | "source" | "none";

export interface Change {
  readonly id: string;
  readonly level: Level;
  readonly service: string;
  readonly path: string;
  readonly message: string;
  readonly impact: Impact;
  /** The old service's operations that reach the change. */
  readonly operations: readonly string[];
  /** Where a program uses those operations, as `file:line`. */
  readonly uses?: readonly string[];
}

type Rule = readonly [Level, Impact];

const BREAKS: Rule = ["breaking", "wire"];
const RISKS: Rule = ["warning", "wire"];
const EDITS: Rule = ["warning", "source"];
const SAFE: Rule = ["info", "none"];

/** Ids are stable. A rule about a field is prefixed with the direction in which the field travels. */
export const RULES: Readonly<Record<string, Rule>> = {
  "service-added": SAFE,
  "service-removed": BREAKS,
  "service-path-changed": BREAKS,
  "operation-added": SAFE,
  "operation-removed": BREAKS,
  "soap-action-changed": RISKS,
  "namespace-changed": BREAKS,
  "wrapper-changed": BREAKS,
  "fault-added": SAFE,
  "fault-removed": EDITS,
  "type-added": SAFE,
  "type-renamed": EDITS,
  "request-required-field-added": BREAKS,
  "request-field-added": SAFE,
  "request-field-removed": BREAKS,
  "request-order-changed": BREAKS,
  "request-type-changed": BREAKS,
  "request-nillable-added": SAFE,
  "request-nillable-removed": BREAKS,
  "request-occurrence-widened": SAFE,
  "request-occurrence-narrowed": BREAKS,
  "request-list-changed": EDITS,
  "request-choice-changed": RISKS,
  "request-values-added": SAFE,
  "request-values-removed": BREAKS,
  "request-facets-changed": RISKS,
  "reply-field-added": SAFE,
  "reply-field-removed": BREAKS,
  "reply-order-changed": SAFE,
  "reply-type-changed": BREAKS,
  "reply-nillable-added": RISKS,
  "reply-nillable-removed": SAFE,
  "reply-occurrence-widened": RISKS,
  "reply-occurrence-narrowed": SAFE,
  "reply-became-list": BREAKS,
  "reply-list-changed": EDITS,
  "reply-choice-changed": RISKS,
  "reply-values-added": RISKS,
  "reply-values-removed": EDITS,
  "reply-facets-changed": SAFE,
};
