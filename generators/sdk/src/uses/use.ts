/** A place where a program uses operations. */
export interface Use {
  /** Such as `node.getNodePower`, `node.*` for a whole service, or `*` for all. */
  readonly operations: readonly string[];
  /** As `file:line`. An operation that was named on the command line has none. */
  readonly at?: string;
  /** Why `operations` is only what it might use. */
  readonly unresolved?: string;
}

export const EVERYTHING: readonly string[] = ["*"];
export const SESSION: readonly string[] = ["auth.signOn", "auth.signOff"];

export const covers = (pattern: string, label: string): boolean =>
  pattern.endsWith("*") ? label.startsWith(pattern.slice(0, -1)) : pattern === label;
