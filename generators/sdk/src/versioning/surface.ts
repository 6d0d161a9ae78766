// A set's surface is the part of its types that an overlay decides. Comparing two WSDLs cannot show a change
// to it, so the ledger records it.

import type { Field, Service } from "@ccsg/runtime";
import { isNullable, isOptional, reachableTypes, shapeOf, wireName } from "@ccsg/runtime/toolkit";
import { type Change, compact, type Subject } from "@ccsg/wsdl-model";
import type { Limits, SetRecord } from "./ledger.js";

export type Surface = Pick<SetRecord, "parameters" | "members" | "accepts">;

/** A member is recorded as `wireName=name`, followed by any of these marks. */
const REQUIRED = "!";
const MAY_BE_ABSENT = "?";
const MAY_BE_NULL = "~";

interface Owner {
  readonly key: string;
  readonly fields: readonly Field[];
  readonly isInput: boolean;
  readonly isOutput: boolean;
}

/** Requests are keyed by their operation, replies as `operation.reply`, and types as `#Type`. */
function ownersIn({ name: service, operations }: Service): Owner[] {
  const inputs = reachableTypes(operations.map(({ request }) => request));
  const outputs = reachableTypes(
    operations.flatMap(({ reply, faults }) => [reply, ...faults.map(({ type }) => type)]),
  );
  const keys = new Map<unknown, string>();
  for (const { name, request, reply } of operations) keys.set(request, name).set(reply, `${name}.reply`);
  return [...new Set([...inputs, ...outputs])].map((type) => ({
    key: `${service}.${keys.get(type) ?? `#${type.name}`}`,
    fields: shapeOf(type).fields,
    isInput: inputs.has(type),
    isOutput: outputs.has(type),
  }));
}

function marksOf(field: Field, { key, isInput, isOutput }: Owner): string {
  const isResult = key.endsWith(".reply");
  return [
    isInput && !isOptional(field, "input") && REQUIRED,
    isOutput && (isOptional(field, "output") || (isResult && field.mayBeAbsent)) && MAY_BE_ABSENT,
    isOutput && isNullable(field, "output") && !(isResult && field.required) && MAY_BE_NULL,
  ]
    .filter(Boolean)
    .join("");
}

export function surfaceOf(services: readonly Service[]): Surface {
  const pair = (field: Field): string => `${wireName(field)}=${field.name}`;
  const owners = services.flatMap(ownersIn);
  const parameters = services.flatMap((service) =>
    service.operations.map(({ name, request }) => [
      `${service.name}.${name}`,
      shapeOf(request).fields.map(pair).join(" "),
    ]),
  );
  const members = owners.map((owner) => [
    owner.key,
    owner.fields.map((field) => pair(field) + marksOf(field, owner)).join(" "),
  ]);
  const accepts = owners.flatMap(({ key, fields, isInput }) =>
    fields.flatMap((field) =>
      isInput && typeof field.accepts === "object"
        ? [[`${key}.${wireName(field)}`, { name: field.accepts.name, ...field.accepts.facets }]]
        : [],
    ),
  );
  return {
    parameters: Object.fromEntries(parameters),
    members: Object.fromEntries(members),
    accepts: Object.fromEntries(accepts),
  };
}

function membersIn(text = ""): Map<string, { name: string; marks: string }> {
  const found = text.matchAll(/(\S+)=([^\s!?~]+)(\S*)/g);
  return new Map([...found].map(([, wire = "", name = "", marks = ""]) => [wire, { name, marks }]));
}

/** The names of an operation's parameters, by their wire names. */
export const parameterNames = (
  { parameters }: Surface,
  service: string,
  operation: string,
): Map<string, string> =>
  new Map([...membersIn(parameters?.[`${service}.${operation}`])].map(([wire, { name }]) => [wire, name]));

function isNarrower(old: Limits = {}, next: Limits = {}): boolean {
  const lostValue = next.enumeration && !old.enumeration?.every((value) => next.enumeration?.includes(value));
  const [least, greatest] = [Number(old.minInclusive ?? -Infinity), Number(old.maxInclusive ?? Infinity)];
  return Boolean(lostValue) || Number(next.minInclusive) > least || Number(next.maxInclusive) < greatest;
}

/** The direction that a rule is about, for a type that travels both ways. */
const DIRECTIONS: Readonly<Record<string, Subject["direction"]>> = {
  "input-now-required": "request",
  "input-narrowed": "request",
  "result-now-optional": "reply",
};

function change(id: string, key: string, message: string, member?: { wire: string; name: string }): Change {
  const [service = "", ...owner] = key.split(".");
  // The path has the name that programs know, and the subject has the name on the wire. The ledger does not
  // record which members are attributes, so none gets an `@`.
  const path = [...owner, ...(member ? [member.name] : [])].join(".").replace(/^#/, "");
  const [operation = "", reply] = owner;
  const isType = key.includes("#");
  const subject: Subject = compact(
    isType
      ? { type: owner.join(".").slice(1), field: member?.wire, direction: DIRECTIONS[id] }
      : { operation, field: member?.wire, direction: member && (reply ? "reply" : "request") },
  );
  const operations = isType ? [] : [operation];
  return { id, level: "warning", impact: "source", service, path, message, operations, subject };
}

const valueSetsIn = ({ accepts = {} }: Surface): Set<string> =>
  new Set(
    Object.entries(accepts).flatMap(([key, { name }]) => (name ? `${key.split(".")[0]}.#${name}` : [])),
  );

/**
 * Lists the changes that stop a program from compiling or get its input refused. If a record lacks `members`,
 * only the operations and their parameter names are compared.
 */
export function surfaceChanges(before: Surface, after: Surface): Change[] {
  const isWhole = before.members !== undefined && after.members !== undefined;
  const [olds = {}, nexts = {}] = [before, after].map((each) => (isWhole ? each.members : each.parameters));
  const withdrawn = Object.keys(before.parameters ?? {})
    .filter((key) => after.parameters && !(key in after.parameters))
    .map((key) => change("operation-withdrawn", key, "is no longer in the packages"));
  const altered = Object.entries(olds).flatMap(([key, text]) => {
    const now = membersIn(nexts[key]);
    return [...membersIn(text)].flatMap(([wire, old]) => {
      const next = now.get(wire);
      if (!next) return [];
      const gained = (mark: string): boolean => next.marks.includes(mark) && !old.marks.includes(mark);
      const found: [applies: boolean, id: string, message: string][] = [
        [
          next.name !== old.name,
          key.includes("#") ? "field-renamed" : "parameter-renamed",
          `is now called ${next.name}`,
        ],
        [gained(REQUIRED), "input-now-required", "is now required"],
        [gained(MAY_BE_ABSENT) || gained(MAY_BE_NULL), "result-now-optional", "can now be null or absent"],
        [
          isWhole && isNarrower(before.accepts?.[`${key}.${wire}`], after.accepts?.[`${key}.${wire}`]),
          "input-narrowed",
          "takes fewer values",
        ],
      ];
      return found.flatMap(([applies, id, message]) =>
        applies ? change(id, key, message, { wire, name: old.name }) : [],
      );
    });
  });
  const exported = valueSetsIn(after);
  const unexported = [...(isWhole ? valueSetsIn(before) : [])]
    .filter((key) => !exported.has(key))
    .map((key) => change("type-withdrawn", key, "is no longer an exported type"));
  return [...withdrawn, ...unexported, ...altered];
}
