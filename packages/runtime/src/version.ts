/** @internal */
export type Version = readonly [major: number, minor: number, point: number];

/**
 * Parses a WSAPIVersion such as `1.2.0`. It accepts only digits, so the result is safe in a path.
 *
 * @internal
 */
export function parseVersion(text: string): Version | undefined {
  const match = /^(\d{1,6})\.(\d{1,6})\.(\d{1,6})$/.exec(text.trim());
  return match ? [Number(match[1]), Number(match[2]), Number(match[3])] : undefined;
}

/**
 * Compares two versions. The result is negative if `left` is older, and NaN if either is not a version.
 *
 * @internal
 */
export function compareVersions(left: string, right: string): number {
  const [a, b] = [parseVersion(left), parseVersion(right)];
  return a && b ? a[0] - b[0] || a[1] - b[1] || a[2] - b[2] : Number.NaN;
}
