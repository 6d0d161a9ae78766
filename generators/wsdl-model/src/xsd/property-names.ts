import { isList, leavesOf, wireName } from "@ccsg/runtime/toolkit";
import type { FieldModel, ParticleModel } from "../model.js";

const likeness = (field: FieldModel): string =>
  JSON.stringify([field.kind, wireName(field), field.namespace, field.type, field.nillable, isList(field)]);

/**
 * Gives each field a property name of its own, such as `id` and `id_2`. Identical fields in different
 * branches of a choice share a name, as only one of them can be present.
 */
export function withDistinctNames(
  particles: readonly ParticleModel[],
  inherited: readonly ParticleModel[],
): ParticleModel[] {
  const holders = new Map<string, FieldModel>();
  const counts = new Map<string, number>();

  function rename(run: readonly ParticleModel[], taken: Set<string>): ParticleModel[] {
    return run.map((particle) => {
      if (particle.kind === "choice") {
        const branches = particle.branches.map((branch) => {
          const renamed = rename(branch, taken);
          // The next branch may use these names again.
          for (const { name } of leavesOf(renamed)) taken.delete(name);
          return renamed;
        });
        for (const { name } of branches.flatMap(leavesOf)) taken.add(name);
        return { ...particle, branches };
      }
      const isFree = (name: string): boolean => {
        const holder = holders.get(name);
        return !taken.has(name) && (!holder || likeness(holder) === likeness(particle));
      };
      let { name } = particle;
      for (let count = counts.get(name) ?? 2; !isFree(name); count++) {
        name = `${particle.name}_${count}`;
        counts.set(particle.name, count + 1);
      }
      taken.add(name);
      holders.set(name, particle);
      return name === particle.name ? particle : { ...particle, name, wireName: wireName(particle) };
    });
  }

  return rename(particles, new Set(leavesOf(inherited).map(({ name }) => name)));
}
