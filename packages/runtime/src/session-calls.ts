// Helps to sign on, sign off and ask for the version, whatever names a WSDL gives the parameters.

import type { Operation } from "./descriptor.js";
import { isBag } from "./properties.js";
import { shapeOf } from "./shape.js";

/** Names the user of a session. */
export interface Account {
  /** The user's name. Give it without `@MODULE`, also for a remotely authorized user. */
  readonly username: string;
  /** The name of the module that authorizes a remote user. The sign-off then names `USER@MODULE`. */
  readonly remoteModule?: string | undefined;
}

/** Returns the user name that `signOff` takes. @internal */
export const signOffName = ({ username, remoteModule }: Account): string =>
  remoteModule ? `${username}@${remoteModule}` : username;

/**
 * Builds an operation's input from `values`. They are matched by name if the request has all of those names,
 * and otherwise by position among its string parameters.
 *
 * @internal
 */
export function sessionInput({ request }: Operation, values: Readonly<Record<string, string>>): object {
  const { byName, fields } = shapeOf(request);
  if (Object.keys(values).every((name) => byName.has(name))) return values;
  const texts = fields.filter(({ type }) => type === "string");
  return Object.fromEntries(texts.map(({ name }, at) => [name, Object.values(values)[at]]));
}

/** Finds the WSAPIVersion in a result of `getSystemInfo`. @internal */
export function versionTextIn(info: unknown): string | undefined {
  const [, text] = Object.entries(isBag(info) ? info : {}).find(([key]) => /^wsapiversion$/i.test(key)) ?? [];
  return typeof text === "string" ? text : undefined;
}

/** Names a read that needs nothing but a session. @internal */
export type ProbeName = readonly [service: string, operation: string];

/** The reads that can check whether a session is alive. @internal */
export const PROBE_READS: readonly ProbeName[] = [
  ["system", "getSystemInfo"],
  ["node", "getCCSGAppletURL"],
];
