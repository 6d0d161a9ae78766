// Where a user on the appliance differs from their row.

import { printable } from "@ccsg/runtime/toolkit";
import type { CCSGUser, CCSGUserInput } from "@ccsg/user";
import { type Field, groupsIn, plain, USER_COLUMNS, type UserRow } from "./user-rows.js";

type Value = string | number | boolean | readonly string[] | null;

/** For a password, which cannot be read and is never shown, both values are null. */
export interface UserDifference {
  readonly field: Field;
  readonly from: Value;
  readonly to: Value;
}

/** Leaves out what an export and a spreadsheet do to a text. */
export const asExported = (text: string): string => printable(plain(text).replace(/\r\n?/g, "\n")).trim();

/** Joins up again the name of a known group that has a separator in it. */
export function regrouped(names: readonly string[], known: Iterable<string>): string[] {
  let groups = [...names];
  for (const group of known) {
    const parts = groupsIn(group);
    const isSplit = parts.length > 0 && parts[0] !== group && parts.every((part) => names.includes(part));
    if (isSplit) groups = [...groups.filter((name) => !parts.includes(name)), group];
  }
  return groups;
}

function isSame(from: Value, to: Value): boolean {
  if (Array.isArray(from) || Array.isArray(to)) {
    const [a, b] = [from, to].map((groups) => groupsIn(String(groups ?? "")).map(asExported));
    return String([...new Set(a)].sort()) === String([...new Set(b)].sort());
  }
  return asExported(String(from ?? "")) === asExported(String(to ?? ""));
}

/** Compares the fields that the row states. */
export function differencesOf(present: CCSGUser, { user, given }: UserRow): UserDifference[] {
  const stated = USER_COLUMNS.filter((field) => given?.includes(field) ?? user[field] !== undefined);
  const expires = stated.includes("passwordExpirationEnabled")
    ? user.passwordExpirationEnabled
    : present.passwordExpirationEnabled;
  return stated.flatMap((field): UserDifference[] => {
    if (field === "password") return user.password ? [{ field, from: null, to: null }] : [];
    // The appliance clears the period while expiry is off.
    if (field === "name" || (field === "passwordExpirationPeriod" && !expires)) return [];
    const [from, to] = [present[field] ?? null, user[field] ?? null];
    const isUnset = field === "passwordExpirationPeriod" && !from && !to;
    return isUnset || isSame(from, to) ? [] : [{ field, from, to }];
  });
}

/** What `editUser` takes, which replaces all of a user's settings. Without a password, theirs stays. */
export function edited(present: CCSGUser, user: CCSGUserInput, fields: readonly Field[]): CCSGUserInput {
  const changes = fields.filter((field) => field !== "groups").map((field) => [field, user[field]]);
  const result: CCSGUserInput = { ...present, password: null, ...Object.fromEntries(changes) };
  return result.passwordExpirationEnabled === false ? { ...result, passwordExpirationPeriod: null } : result;
}
