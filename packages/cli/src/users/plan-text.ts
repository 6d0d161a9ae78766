// Prepares an import's plan for printing. It must hold no password, because JSON prints every field.

import type { PlannedUser, UserDifference, UserPlan } from "@ccsg/client";
import { fieldLayout, type Layout } from "../output/formats.js";

export const loginOf = (user: { loginEnabled: boolean; remoteAuthentication: boolean }): string =>
  user.loginEnabled ? (user.remoteAuthentication ? "remote" : "local") : "disabled";

export const differs = ({ differences }: PlannedUser): boolean => Boolean(differences?.length);

/** One row of the printed plan. For a user who exists, it has the appliance's values. */
interface Step {
  readonly line: number;
  readonly name: string | null;
  readonly plan: "add" | "update" | "exists";
  readonly login: string;
  readonly groups?: string;
  readonly fullName?: string | null;
  readonly note?: string;
  readonly differences: readonly UserDifference[];
}

function noteOn(row: PlannedUser, update: boolean | undefined): string | undefined {
  if (!row.exists) return undefined;
  const fields = row.differences?.map(({ field }) => field).join(", ");
  const notes = [
    fields && `${update ? "changes" : "differs in"} ${fields}`,
    row.refusal && "keeps the groups",
  ];
  return notes.filter(Boolean).join("; ") || "no change";
}

export const stepsOf = ({ rows, update }: UserPlan): Step[] =>
  rows.map((row) => {
    const { line, exists, differences = [] } = row;
    const user = row.present ?? row.user;
    return {
      line,
      name: user.name,
      plan: !exists ? "add" : update && differs(row) ? "update" : "exists",
      login: loginOf(user),
      groups: user.groups?.join(", "),
      fullName: user.fullName,
      note: noteOn(row, update),
      differences,
    };
  });

export const PLAN: Layout<Step> = fieldLayout([
  "line",
  "name",
  "plan",
  "login",
  "groups",
  "fullName",
  "note",
]);

function shown(value: UserDifference["from"]): string {
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (Array.isArray(value)) return value.map(shown).join(", ") || "none";
  return value === null || value === "" ? "empty" : JSON.stringify(value);
}

function differenceText({ field, from, to }: UserDifference, update: boolean | undefined): string {
  if (field === "password") return "password: set to the sheet's";
  return update
    ? `${field}: ${shown(from)} -> ${shown(to)}`
    : `${field}: ${shown(from)} on the appliance, ${shown(to)} in the sheet`;
}

export const differenceLines = ({ rows, update }: UserPlan): string[] =>
  rows
    .filter(differs)
    .flatMap(({ user, differences = [] }) => [
      update
        ? `${user.name} changes:`
        : `${user.name} differs from the sheet, and stays as on the appliance:`,
      ...differences.map((each) => `  ${differenceText(each, update)}`),
    ]);
