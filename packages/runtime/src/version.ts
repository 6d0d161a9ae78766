export type Version = readonly [major: number, minor: number, point: number];

/** Reads a WSAPIVersion. Only digits get through, so the result is safe in a path. */
export function parseVersion(text: string): Version | undefined {
  const match = /^(\d{1,6})\.(\d{1,6})\.(\d{1,6})$/.exec(text.trim());
  return match ? [Number(match[1]), Number(match[2]), Number(match[3])] : undefined;
}

/** Negative when `left` is older. NaN when either is not a version. */
export function compareVersions(left: string, right: string): number {
  const [a, b] = [parseVersion(left), parseVersion(right)];
  return a && b ? a[0] - b[0] || a[1] - b[1] || a[2] - b[2] : Number.NaN;
}
