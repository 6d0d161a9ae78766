import type { Subject } from "./subject.js";

/** How serious a change is. */
export type Level = "breaking" | "warning" | "info";
/**
 * What a change affects. With `wire`, deployed clients can break. With `source`, only code that uses the
 * regenerated packages needs editing.
 */
export type Impact = "wire" | "source" | "none";

/** One difference between two versions of an API. */
export interface Change {
  /** The id of the rule that found the change, such as `operation-removed`. See `RULES`. */
  readonly id: string;
  /** How serious the change is. */
  readonly level: Level;
  /** The name of the service. */
  readonly service: string;
  /** Names what changed for a reader, as in `Type.field`. A program should go by `subject`. */
  readonly path: string;
  /** Describes the change in words that continue the path, such as `is gone`. */
  readonly message: string;
  /** What the change affects: deployed clients (`wire`), only source code (`source`), or nothing. */
  readonly impact: Impact;
  /** The old service's operations that reach the change. */
  readonly operations: readonly string[];
  /**
   * What changed within the service. Every comparison sets it, and a change that a program makes needs none.
   */
  readonly subject?: Subject;
  /** The places where a program uses those operations, as `file:line`. The comparison does not set this. */
  readonly uses?: readonly string[];
}

type Rule = readonly [Level, Impact];

const BREAKS: Rule = ["breaking", "wire"];
const RISKS: Rule = ["warning", "wire"];
const EDITS: Rule = ["warning", "source"];
const SAFE: Rule = ["info", "none"];

/**
 * The level and the impact of each kind of change, by rule id. The ids are stable. A rule about a field
 * starts with `request-` or `reply-`, for the direction in which the field travels.
 */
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
