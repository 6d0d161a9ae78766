import type { ComplexType, Field, Message, Operation, Particle, Service } from "@ccsg/runtime";
import {
  builtinOf,
  headersOf,
  isComplex,
  isList,
  maxOccurs,
  minOccurs,
  shapeOf,
  wireName,
} from "@ccsg/runtime/toolkit";
import { type Change, type Impact, type Level, RULES } from "./rules.js";
import { fieldOf, pathOf, type Subject } from "./subject.js";

/** Makes a change under the rule `id`. `serviceLabel` is the path of a change to the whole service. */
export function change(
  id: string,
  service: string,
  subject: Subject,
  message: string,
  operations: readonly string[] = [],
  serviceLabel: string = service,
): Change {
  const [level, impact] = RULES[id] as [Level, Impact];
  return { id, level, service, path: pathOf(subject) || serviceLabel, message, impact, operations, subject };
}

const keyOf = (field: Field): string => `${field.kind === "attribute" ? "@" : ""}${wireName(field)}`;

function labelOf(type: Field["type"]): string {
  if (typeof type === "string") return type;
  if (type.kind === "list") return `list of ${labelOf(type.item)}`;
  if (type.kind === "union") return `union of ${type.members.map(labelOf).join(", ")}`;
  return type.kind === "complex" ? "a record" : (builtinOf(type) as string);
}

/** Spells out how the `shared` fields are grouped into choices, whatever their order. */
function choicesIn(particles: readonly Particle[], shared: (key: string) => boolean): string {
  const spell = (run: readonly Particle[]): string[] =>
    run
      .flatMap((particle) => {
        if (particle.kind !== "choice") return shared(keyOf(particle)) ? [keyOf(particle)] : [];
        const branches = particle.branches.map((branch) => spell(branch).join(" ")).filter(Boolean);
        return branches.length > 0 ? [`(${branches.sort().join("|")})${particle.optional ? "?" : ""}`] : [];
      })
      .sort();
  return spell(particles).join(" ");
}

const facetsOf = (type: Field["type"]) =>
  typeof type === "object" && !isComplex(type) ? (type.facets ?? {}) : {};

/** Finds the changes within one service. Each is recorded once, with every operation that reaches it. */
export class ServiceComparison {
  /** The names that renamed types now have. */
  readonly newTypeNames: Set<string | undefined> = new Set();
  readonly #name: string;
  readonly #found = new Map<string, Change>();
  #operation: string | undefined;
  #seen = new Set<string>();

  constructor(before: Service, after: Service) {
    this.#name = before.name;
    if (before.path !== after.path) {
      const all = before.operations.map(({ name }) => name);
      this.#add("service-path-changed", {}, `moved from ${before.path} to ${after.path}`, all);
    }
    for (const { name } of after.operations) {
      if (!before.operations.some((old) => old.name === name))
        this.#add("operation-added", { operation: name }, "is new");
    }
    for (const old of before.operations) {
      this.#operation = old.name;
      this.#seen = new Set();
      const next = after.operations.find(({ name }) => name === old.name);
      if (next) this.#compareOperation(old, next);
      else this.#add("operation-removed", { operation: old.name }, "is gone");
    }
  }

  get changes(): Change[] {
    return [...this.#found.values()];
  }

  #add(
    id: string,
    subject: Subject,
    message: string,
    reaching = this.#operation ? [this.#operation] : [],
  ): void {
    const key = `${id} ${pathOf(subject)} ${message}`;
    const operations = new Set([...(this.#found.get(key)?.operations ?? []), ...reaching]);
    this.#found.set(key, change(id, this.#name, subject, message, [...operations]));
  }

  #compareOperation(old: Operation, next: Operation): void {
    const operation = old.name;
    if (old.soapAction !== next.soapAction)
      this.#add("soap-action-changed", { operation }, "has another SOAPAction");
    this.#compareMessage({ operation, direction: "request" }, old.request, next.request);
    this.#compareMessage({ operation, direction: "reply" }, old.reply, next.reply);
    const subjectOf = (fault: Field): Subject => ({ part: "fault", field: keyOf(fault), direction: "reply" });
    for (const fault of old.faults) {
      const twin = next.faults.find((each) => keyOf(each) === keyOf(fault));
      if (twin) this.#compareType(subjectOf(fault), fault.type, twin.type);
      else this.#add("fault-removed", subjectOf(fault), "is no longer declared");
    }
    for (const fault of next.faults) {
      if (!old.faults.some((each) => keyOf(each) === keyOf(fault)))
        this.#add("fault-added", subjectOf(fault), "is a new fault");
    }
  }

  #compareMessage(subject: Subject, old: Message | undefined, next: Message | undefined): void {
    if (!old !== !next || old?.element?.name !== next?.element?.name)
      this.#add("wrapper-changed", subject, "has another body element");
    if (!old || !next) return;
    this.#compareNamespace(old.element?.namespace, next.element?.namespace);
    this.#compareFields(subject, old, next);
    this.#compareFields({ ...subject, part: "header" }, headersOf(old), headersOf(next));
  }

  #compareNamespace(old = "", next = ""): void {
    if (old !== next) this.#add("namespace-changed", {}, `moved from the namespace "${old}" to "${next}"`);
  }

  #compareFields(subject: Subject, old: ComplexType, next: ComplexType): void {
    const { direction } = subject;
    const [before, after] = [old, next].map(
      (type) => new Map(shapeOf(type).fields.map((field) => [keyOf(field), field])),
    ) as [Map<string, Field>, Map<string, Field>];
    for (const [key, field] of after) {
      if (before.has(key)) continue;
      const required =
        direction === "request" && minOccurs(field) > 0 && !shapeOf(next).conditional.has(field.name);
      this.#add(
        `${direction}-${required ? "required-" : ""}field-added`,
        fieldOf(subject, key),
        `is a new ${required ? "required " : ""}${direction} field`,
      );
    }
    for (const [key, field] of before) {
      const twin = after.get(key);
      if (twin) this.#compareField(fieldOf(subject, key), field, twin);
      else this.#add(`${direction}-field-removed`, fieldOf(subject, key), `is gone from the ${direction}`);
    }
    const choices = (type: ComplexType): string =>
      choicesIn(shapeOf(type).particles, (key) => before.has(key) && after.has(key));
    if (choices(old) !== choices(next))
      this.#add(`${direction}-choice-changed`, subject, "has other rules on which fields go together");
    const order = (own: Map<string, Field>, other: Map<string, Field>): string =>
      [...own.keys()].filter((key) => other.has(key) && !key.startsWith("@")).join(", ");
    if (!next.unordered && order(before, after) !== order(after, before)) {
      this.#add(`${direction}-order-changed`, subject, `now has the order ${order(after, before)}`);
    }
  }

  #compareField(subject: Subject, old: Field, next: Field): void {
    const { direction } = subject;
    this.#compareNamespace(old.namespace, next.namespace);
    if (!old.nillable !== !next.nillable && !isList(old)) {
      this.#add(
        `${direction}-nillable-${next.nillable ? "added" : "removed"}`,
        subject,
        next.nillable ? "can now be nil" : "can no longer be nil",
      );
    }
    const occurs = `now occurs ${minOccurs(next)} to ${next.maxOccurs ?? 1} times`;
    if (isList(old) !== isList(next)) {
      this.#add(
        direction === "reply" && isList(next) ? "reply-became-list" : `${direction}-list-changed`,
        subject,
        isList(next) ? "is now a list" : "is no longer a list",
      );
    }
    if (minOccurs(next) > minOccurs(old) || maxOccurs(next) < maxOccurs(old))
      this.#add(`${direction}-occurrence-narrowed`, subject, occurs);
    else if (
      isList(old) === isList(next) &&
      (minOccurs(next) < minOccurs(old) || maxOccurs(next) > maxOccurs(old))
    ) {
      this.#add(`${direction}-occurrence-widened`, subject, occurs);
    }
    this.#compareType(subject, old.type, next.type);
  }

  #compareType(subject: Subject, old: Field["type"], next: Field["type"]): void {
    const { direction } = subject;
    // A change inside a named type is reported once for the type, and not for each field that has it.
    const own = typeof old === "object" && old.name ? { type: old.name, direction } : subject;
    if (labelOf(old) !== labelOf(next)) {
      this.#add(`${direction}-type-changed`, subject, `changed from ${labelOf(old)} to ${labelOf(next)}`);
    } else if (isComplex(old) && isComplex(next)) {
      const pair = `${direction} ${pathOf(own)} ${next.name}`;
      if (this.#seen.has(pair)) return;
      this.#seen.add(pair);
      if (old.name !== next.name) {
        this.#add("type-renamed", old.name ? { type: old.name } : subject, `is now called ${next.name}`);
        this.newTypeNames.add(next.name);
      }
      this.#compareFields(own, old, next);
      for (const subtype of old.subtypes?.() ?? []) {
        const twin = next.subtypes?.().find((each) => each.name === subtype.name);
        if (twin) this.#compareType(subject, subtype, twin);
        else this.#add(`${direction}-values-removed`, own, `lost the subtype ${subtype.name}`);
      }
      for (const subtype of next.subtypes?.() ?? []) {
        if (!old.subtypes?.().some((each) => each.name === subtype.name))
          this.#add(`${direction}-values-added`, own, `has the new subtype ${subtype.name}`);
      }
    } else {
      this.#compareFacets(own, old, next);
    }
  }

  #compareFacets(subject: Subject, old: Field["type"], next: Field["type"]): void {
    const { direction } = subject;
    const [{ enumeration: before, ...oldRest }, { enumeration: after, ...nextRest }] = [
      facetsOf(old),
      facetsOf(next),
    ];
    const beyond = (own?: readonly string[], other?: readonly string[]): string | undefined =>
      other &&
      (own
        ? own
            .filter((value) => !other.includes(value))
            .map((value) => JSON.stringify(value))
            .join(", ")
        : "other values");
    if (beyond(after, before))
      this.#add(`${direction}-values-added`, subject, `now allows ${beyond(after, before)}`);
    if (beyond(before, after))
      this.#add(`${direction}-values-removed`, subject, `no longer allows ${beyond(before, after)}`);
    const spelled = (facets: object): string => JSON.stringify(Object.entries(facets).sort());
    if (spelled(oldRest) !== spelled(nextRest))
      this.#add(`${direction}-facets-changed`, subject, "has other restrictions");
  }
}
