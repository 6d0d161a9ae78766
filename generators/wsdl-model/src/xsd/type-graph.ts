import { leavesOf } from "@ccsg/runtime/toolkit";
import { WsdlError } from "../error.js";
import { isRef, type ParticleModel, type TypeModel } from "../model.js";

const idsIn = (fields: readonly ParticleModel[]): string[] =>
  leavesOf(fields).flatMap(({ type }) => (isRef(type) ? type.id : []));

const neededBy = ({ base, fields, subtypes = [] }: TypeModel): string[] => [
  ...(base === undefined ? [] : [base]),
  ...subtypes,
  ...idsIn(fields),
];

/**
 * Tracks which complex types need which, so that an unreadable type rules out only the operations that reach
 * it.
 */
export class TypeGraph {
  readonly #read = new Map<string, TypeModel>();
  readonly #faults = new Map<string, WsdlError>();

  constructor(types: ReadonlyMap<string, TypeModel | WsdlError>) {
    const users = new Map([...types.keys()].map((id) => [id, [] as string[]]));
    for (const [id, type] of types) {
      if (type instanceof WsdlError) this.#faults.set(id, type);
      else {
        this.#read.set(id, type);
        for (const needed of neededBy(type)) users.get(needed)?.push(id);
      }
    }
    for (const [id, fault] of this.#faults) {
      for (const user of users.get(id) ?? []) if (!this.#faults.has(user)) this.#faults.set(user, fault);
    }
  }

  /** Returns the error of a type that the fields reach, directly or not. */
  faultIn(fields: readonly ParticleModel[]): WsdlError | undefined {
    return idsIn(fields)
      .map((id) => this.#faults.get(id))
      .find(Boolean);
  }

  /** Returns the types that are readable and need no unreadable type, sorted by id. */
  sound(): Record<string, TypeModel> {
    const entries = [...this.#read].filter(([id]) => !this.#faults.has(id));
    return Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
  }
}
