import { CcsgError } from "@ccsg/runtime";
import {
  PROBE_READS,
  type ProbeName,
  parseVersion,
  sessionInput,
  versionTextIn,
} from "@ccsg/runtime/toolkit";
import { REGENERATE } from "../api/target.js";
import { isMisunderstood, type Sender } from "./sender.js";

export function probe(sender: Sender, name: ProbeName, sessionID: string): Promise<unknown> {
  const target = sender.catalog.any(...name);
  return sender.send(target, sessionInput(target.operation, { sessionID }));
}

/**
 * Reads the appliance's version, and finds a read that it understands, for checking sessions later. This runs
 * on a new session, so a fault here means that the request was not understood.
 */
export async function handshake(sender: Sender, sessionID: string): Promise<ProbeName | undefined> {
  for (const name of PROBE_READS.filter((each) => sender.catalog.find(...each))) {
    try {
      const version = parseVersion(versionTextIn(await probe(sender, name, sessionID)) ?? "");
      if (version) await adopt(sender, version.join("."));
      return name;
    } catch (error) {
      if (!isMisunderstood(error)) throw error;
    }
  }
  return undefined;
}

async function adopt({ catalog }: Sender, version: string): Promise<void> {
  catalog.applianceVersion = version;
  if (version !== catalog.api.apiVersion) await catalog.reread();
  const { apiVersion } = catalog.api;
  if (parseVersion(version)?.[0] === parseVersion(apiVersion)?.[0]) return;
  throw new CcsgError(
    "unsupported",
    `The appliance has API ${version} and these packages are for ${apiVersion}, another major version. ${REGENERATE}`,
    { service: "system", operation: "getSystemInfo" },
  );
}
