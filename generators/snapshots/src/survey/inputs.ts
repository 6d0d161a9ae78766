// Fills in a read's parameters, by the overlay's `survey.inputs`.

import type { Operation } from "@ccsg/runtime";
import {
  type Account,
  type Bag,
  getProperty,
  isBag,
  isList,
  isOptional,
  shapeOf,
  signOffName,
} from "@ccsg/runtime/toolkit";
import { entry, type InputRules, type SurveyRules } from "../overlay/rules.js";

const RECENT_MS = 600_000;

/** Why an operation cannot be given its input. `source` names the operation that was to supply it. */
export interface Lack {
  readonly reason: string;
  readonly source?: string;
}

/** Every value along a path, through lists. */
const valuesAt = (start: unknown, path: readonly string[]): unknown[] =>
  path.reduce<unknown[]>(
    (values, name) => values.flatMap((value) => (isBag(value) ? (getProperty(value, name) ?? []) : [])),
    [start ?? []].flat(),
  );

const sourceOf = ({ from }: InputRules): string | undefined => from?.split(".")[0];

export class Inputs {
  /** How far the appliance's clock is ahead of ours. */
  clockSkewMs = 0;
  readonly #rules: SurveyRules["inputs"];
  readonly #account: Account;
  readonly #sources: ReadonlySet<string | undefined>;
  readonly #results = new Map<string, unknown>();

  constructor(rules: SurveyRules["inputs"], account: Account) {
    this.#rules = rules;
    this.#account = account;
    this.#sources = new Set(Object.values(rules ?? {}).map(sourceOf));
  }

  /** The operations whose results feed this one. */
  sourcesOf(operation: Operation): string[] {
    return shapeOf(operation.request).fields.flatMap(
      ({ name }) => sourceOf(this.#rulesFor(operation, name)) ?? [],
    );
  }

  /** Keeps a result if a later read may need it. */
  learn({ name }: Operation, result: unknown): void {
    if (this.#sources.has(name)) this.#results.set(name, result);
  }

  /** Makes an operation's input, without the session ID, or says why it cannot. */
  inputFor(operation: Operation): { input: Bag } | Lack {
    const { fields, byName } = shapeOf(operation.request);
    const entries: [string, unknown][] = [];
    for (const field of fields.filter(({ name }) => name !== "sessionID")) {
      const rules = this.#rulesFor(operation, field.name);
      const value = this.#valueBy(rules);
      if (value !== undefined) entries.push([field.name, isList(field) ? [value] : value]);
      else if (rules.from)
        return { reason: `${rules.from} gave no ${field.name} to try it with.`, source: sourceOf(rules) };
      else if (!isOptional(field, "input"))
        return { reason: `The overlay's survey.inputs has no value for ${field.name}.` };
    }
    if (fields.length > 0 && entries.length === 0 && !byName.has("sessionID"))
      return { reason: "None of its parameters is known. Name them in an overlay." };
    return { input: Object.fromEntries(entries) };
  }

  #rulesFor(operation: Operation, parameter: string): InputRules {
    return entry(this.#rules, `${operation.name}.${parameter}`) ?? entry(this.#rules, parameter) ?? {};
  }

  #valueBy({ from, prefer, value }: InputRules): unknown {
    if (value === "{recently}") return new Date(Date.now() + this.clockSkewMs - RECENT_MS);
    const fixed = value === "{user}" ? signOffName(this.#account) : value;
    // A local user who has signed on is sure to exist. A remote user may have no entry on the appliance.
    if (!from || (value === "{user}" && !this.#account.remoteModule)) return fixed;
    const [source = "", ...path] = from.split(".");
    const valueIn = (item: unknown): unknown => valuesAt(item, path.slice(-1)).find((each) => each !== "");
    const isPreferred = (item: unknown): boolean =>
      prefer
        ? valuesAt(item, prefer.path.split(".")).some((each) =>
            String(each).toLowerCase().includes(prefer.contains.toLowerCase()),
          )
        : fixed === undefined || valueIn(item) === fixed;
    const items = valuesAt(this.#results.get(source), path.slice(0, -1));
    const isUsable = (item: unknown): boolean => valueIn(item) !== undefined;
    return (
      valueIn(items.find((item) => isUsable(item) && isPreferred(item)) ?? items.find(isUsable)) ?? fixed
    );
  }
}
