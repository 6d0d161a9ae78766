import { isBag } from "@ccsg/runtime/basics";

/**
 * The history of one kind of stored file. To change a format, raise its `version` and add a migration.
 *
 * @internal
 */
export interface FormatVersions {
  /** The `formatVersion` that this release writes. */
  readonly version: number;
  /**
   * For each earlier version, a function that turns its contents into those of the next version. Nothing has
   * checked the contents yet, as the schema applies only to the result.
   */
  readonly migrations: Readonly<Record<number, (old: Record<string, unknown>) => Record<string, unknown>>>;
}

/**
 * Brings a file's contents up to today's version. Contents of an unknown version are returned as they are,
 * for the caller to refuse.
 *
 * @internal
 */
export function migrated(stored: unknown, format: FormatVersions): unknown {
  if (!isBag(stored) || typeof stored.formatVersion !== "number") return stored;
  const migrate = format.migrations[stored.formatVersion];
  return migrate ? migrated({ ...migrate(stored), formatVersion: stored.formatVersion + 1 }, format) : stored;
}
