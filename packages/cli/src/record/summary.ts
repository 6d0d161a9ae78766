import { type Finding, OUTCOMES, type Recorded } from "@ccsg/snapshots";

const NAMES = {
  replaced: "Names and other texts are replaced by pseudonyms, so the folder can be shared.",
  kept: "It holds real names. Only you can read its files: do not share it.",
};

export function summaryOf({ apiVersion, inventory, survey, names }: Recorded, folder: string): string[] {
  const having = (outcome: Finding["outcome"]): Finding[] =>
    survey.filter((each) => each.outcome === outcome);
  const parts = Object.entries(inventory).map(([part, { count }]) => `${part} ${count}`);
  const troubled = [...having("drifted"), ...having("faulted")];
  return [
    `Recorded API ${apiVersion} in ${folder}.`,
    `Inventory: ${parts.length > 0 ? parts.join(", ") : "none"}.`,
    `Survey: ${OUTCOMES.map((outcome) => `${having(outcome).length} ${outcome}`).join(", ")}.`,
    ...troubled.map(({ service, operation, outcome }) => `  ${service}.${operation} ${outcome}`),
    ...(troubled.length > 0 ? ["`ccsg doctor` says more about these."] : []),
    NAMES[names],
  ];
}
