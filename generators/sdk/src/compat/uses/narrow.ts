import type { Change } from "@ccsg/wsdl-model";
import type { Report } from "../report.js";
import { covers, type Use } from "./use.js";

const reaches = ({ operations }: Use, { service, operations: changed }: Change): boolean =>
  changed.some((name) => operations.some((pattern) => covers(pattern, `${service}.${name}`)));

function describeUnresolved({ at, unresolved, operations }: Use): string {
  const services = operations.map((each) => each.replace(/^(.+)\.\*$/, "every operation of $1"));
  const counted = operations.includes("*") ? "every operation" : services.join(", ");
  return `${at}: ${unresolved}, so this counts as using ${counted}.`;
}

/**
 * Keeps the changes to operations that are used, each with its places. The other changes are only counted.
 */
export function narrow(all: readonly Change[], uses: readonly Use[]): Report {
  const changes = all.flatMap((change) => {
    // Resolved uses come before unresolved ones, as the report shows only the first few places.
    const reaching = uses
      .filter((use) => reaches(use, change))
      .sort((a, b) => Number(!!a.unresolved) - Number(!!b.unresolved));
    return reaching.length > 0
      ? { ...change, uses: [...new Set(reaching.flatMap(({ at }) => at ?? []))] }
      : [];
  });
  const breakingIn = (some: readonly Change[]): number =>
    some.filter(({ level }) => level === "breaking").length;
  const others = { count: all.length - changes.length, breaking: breakingIn(all) - breakingIn(changes) };
  const unresolved = uses.filter((use) => use.unresolved);
  const summary = `${others.count} other ${others.count === 1 ? "change reaches" : "changes reach"} no operation that is used (${others.breaking} breaking).`;
  return {
    changes,
    remarks: [...(others.count > 0 ? [summary] : []), ...unresolved.map(describeUnresolved)],
    more: {
      others,
      used: [...new Set(uses.flatMap(({ operations }) => operations))].sort(),
      unresolved: unresolved.map(({ at, unresolved: reason, operations }) => ({ at, reason, operations })),
    },
  };
}
