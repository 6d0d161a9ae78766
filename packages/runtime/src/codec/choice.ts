import type { Choice, Field, Particle } from "../descriptor.js";
import { type Bag, getProperty } from "../properties.js";
import { canBeEmpty, canBeNil, isList, leavesOf, minOccurs } from "../shape.js";

/** Whether `owner` has a value for the field. A field that is given selects its branch of a choice. */
export function isGiven(field: Field, owner: Bag): boolean {
  const value = getProperty(owner, field.name);
  if (value === undefined) return false;
  if (isList(field)) return value !== null && (!Array.isArray(value) || value.length > 0);
  return value !== null || canBeNil(field);
}

type Given = (field: Field) => boolean;

/** Picks the branch with the most given fields. In a tie, it prefers one that lacks no required field. */
function takenBranch(choice: Choice, has: Given): readonly Particle[] | undefined {
  let best: readonly Particle[] | undefined;
  let bestScore = 0;
  for (const branch of choice.branches) {
    let unmet = 0;
    const fields = activeFields(branch, has, () => unmet++);
    const given = fields.filter(has).length;
    const complete = unmet === 0 && fields.every((field) => minOccurs(field) === 0 || has(field));
    const score = given === 0 ? 0 : given + (complete ? 0.5 : 0);
    if (score > bestScore) [best, bestScore] = [branch, score];
  }
  return best;
}

/**
 * Lists the fields that apply to a value, in schema order. `has` says which fields the value gives. `onUnmet`
 * is called for each required choice of which the value takes no branch.
 */
export function activeFields(
  particles: readonly Particle[],
  has: Given,
  onUnmet?: (alternatives: readonly Field[]) => void,
): Field[] {
  const fields: Field[] = [];
  for (const particle of particles) {
    if (particle.kind !== "choice") {
      fields.push(particle);
      continue;
    }
    const branch = takenBranch(particle, has);
    if (branch) fields.push(...activeFields(branch, has, onUnmet));
    else if (!canBeEmpty(particle)) onUnmet?.(leavesOf([particle]));
  }
  return fields;
}
