/** A place where a program uses operations. */
export interface Use {
  /** The operations, such as `node.getNodePower`. `node.*` stands for a whole service, and `*` for all. */
  readonly operations: readonly string[];
  /** The place, as `file:line`. An operation that was named on the command line has none. */
  readonly at?: string;
  /** Why the use could not be resolved. If this is set, `operations` lists all that it might call. */
  readonly unresolved?: string;
}

export const EVERYTHING: readonly string[] = ["*"];
export const SESSION: readonly string[] = ["auth.signOn", "auth.signOff"];

export const covers = (pattern: string, label: string): boolean =>
  pattern.endsWith("*") ? label.startsWith(pattern.slice(0, -1)) : pattern === label;
