// What signing on, off and asking for the version take, however a WSDL spells them.

import type { Operation } from "./descriptor.js";
import { isBag } from "./properties.js";
import { shapeOf } from "./shape.js";

export interface Account {
  /** The plain name, also for a remote user. */
  readonly username: string;
  /** For a remotely authorized user: the module's name, which makes the sign-off `USER@MODULE`. */
  readonly remoteModule?: string | undefined;
}

export const signOffName = ({ username, remoteModule }: Account): string =>
  remoteModule ? `${username}@${remoteModule}` : username;

/** Goes by name where the overlay has named them all, and else by position among the text parameters. */
export function sessionInput({ request }: Operation, values: Readonly<Record<string, string>>): object {
  const { byName, fields } = shapeOf(request);
  if (Object.keys(values).every((name) => byName.has(name))) return values;
  const texts = fields.filter(({ type }) => type === "string");
  return Object.fromEntries(texts.map(({ name }, at) => [name, Object.values(values)[at]]));
}

/** The WSAPIVersion in a result of `getSystemInfo`. */
export function versionTextIn(info: unknown): string | undefined {
  const [, text] = Object.entries(isBag(info) ? info : {}).find(([key]) => /^wsapiversion$/i.test(key)) ?? [];
  return typeof text === "string" ? text : undefined;
}

/** A read that needs nothing but a session, as service and operation. */
export type ProbeName = readonly [service: string, operation: string];

export const PROBE_READS: readonly ProbeName[] = [
  ["system", "getSystemInfo"],
  ["node", "getCCSGAppletURL"],
];
