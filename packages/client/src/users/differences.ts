// Finds where a user on the appliance differs from their row in a sheet.

import { printable } from "@ccsg/runtime/toolkit";
import type { CCSGUser, CCSGUserInput } from "@ccsg/user";
import { type Field, groupsIn, plain, USER_COLUMNS, type UserRow } from "./user-rows.js";

type Value = string | number | boolean | readonly string[] | null;

/**
 * A field in which a user on the appliance differs from their row. For a password, `from` and `to` are both
 * null, because it cannot be read and is never shown.
 */
export interface UserDifference {
  readonly field: Field;
  /** The value on the appliance. */
  readonly from: Value;
  /** The value that the row asks for. */
  readonly to: Value;
}

/** Normalises a text for comparison, so that what an export or a spreadsheet does to it is no difference. */
export const asExported = (text: string): string =>
  printable(plain(text).replace(/\r\n?/g, "\n")).trim().normalize();

/**
 * Splits a cell into group names, and keeps a `known` name whole if it has a separator in it. If the parts of
 * such a name are known groups too, the cell means the parts. Returns `undefined` if that is ambiguous,
 * because the whole name is one of the user's `own` groups.
 */
export function groupsMeantBy(
  text: string,
  known: ReadonlySet<string>,
  own: readonly string[],
): string[] | undefined {
  if (asExported(text) === asExported(own.join(", "))) return [...own];
  const whole: string[] = [];
  let rest = text;
  for (const group of [...known]
    .filter((name) => groupsIn(name)[0] !== name)
    .sort((a, b) => b.length - a.length)) {
    const literal = group.trim().replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
    const inText = new RegExp(`(^|[,;|\\r\\n])\\s*${literal}\\s*($|[,;|\\r\\n])`);
    if (!literal || !inText.test(rest)) continue;
    if (!groupsIn(group).every((part) => known.has(part))) {
      whole.push(group);
      rest = rest.replace(inText, ",");
    } else if (own.includes(group)) {
      return undefined;
    }
  }
  return [...new Set([...whole, ...groupsIn(rest)])];
}

function isSame(from: Value, to: Value): boolean {
  const key = (value: Value): string =>
    Array.isArray(value) ? [...new Set(value)].sort().join("\n") : asExported(String(value ?? ""));
  return key(from) === key(to);
}

/** Compares the fields that the row states. */
export function differencesOf(present: CCSGUser, { user, given }: UserRow): UserDifference[] {
  const stated = USER_COLUMNS.filter((field) => given?.includes(field) ?? user[field] !== undefined);
  const expires = stated.includes("passwordExpirationEnabled")
    ? user.passwordExpirationEnabled
    : present.passwordExpirationEnabled;
  return USER_COLUMNS.flatMap((field): UserDifference[] => {
    const [from, to] = [present[field] ?? null, user[field] ?? null];
    // The appliance clears the period while expiry is off.
    if (field === "passwordExpirationPeriod" && !expires)
      return from && present.passwordExpirationEnabled ? [{ field, from, to: null }] : [];
    if (field === "name" || !stated.includes(field)) return [];
    if (field === "password") return to ? [{ field, from: null, to: null }] : [];
    const isUnset = field === "passwordExpirationPeriod" && !from && !to;
    return isUnset || isSame(from, to) ? [] : [{ field, from, to }];
  });
}

/**
 * Builds the user for `editUser`, which replaces all settings: the present user, with `fields` changed. The
 * password is null unless it is one of the fields, which is assumed to keep the old one.
 */
export function edited(present: CCSGUser, user: CCSGUserInput, fields: readonly Field[]): CCSGUserInput {
  const changes = fields.filter((field) => field !== "groups").map((field) => [field, user[field]]);
  const result: CCSGUserInput = { ...present, password: null, ...Object.fromEntries(changes) };
  return result.passwordExpirationEnabled === false ? { ...result, passwordExpirationPeriod: null } : result;
}
