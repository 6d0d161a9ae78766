import { CcsgError } from "@ccsg/runtime";
import { isBag, parseVersion } from "@ccsg/runtime/toolkit";
import { findTarget, REGENERATE, type Target } from "../api/target.js";
import { apiVersion } from "../services.generated.js";
import { isTransient, type Sender } from "./sender.js";

export interface Handshake {
  /** The appliance's WSAPIVersion, if it could be read. */
  readonly apiVersion?: string;
  readonly probeTarget?: Target;
}

export const isMisunderstood = (error: unknown): error is CcsgError =>
  error instanceof CcsgError &&
  ["fault", "protocol", "validation"].includes(error.kind) &&
  !isTransient(error);

/** Runs on a new session, so a fault here means that the request was not understood. */
export async function handshake(sender: Sender, sessionID: string): Promise<Handshake> {
  for (const probeTarget of [findTarget("system", "getSystemInfo"), findTarget("node", "getCCSGAppletURL")]) {
    if (!probeTarget) continue;
    try {
      return { probeTarget, apiVersion: versionIn(await sender.send(probeTarget, { sessionID })) };
    } catch (error) {
      if (!isMisunderstood(error)) throw error;
    }
  }
  return {};
}

function versionIn(info: unknown): string | undefined {
  const version = isBag(info) && typeof info.WSAPIVersion === "string" && parseVersion(info.WSAPIVersion);
  if (!version) return undefined;
  if (version[0] === parseVersion(apiVersion)?.[0]) return version.join(".");
  throw new CcsgError(
    "unsupported",
    `The appliance has API ${version.join(".")} and these packages are for ${apiVersion}, another major version, so you need to regenerate them. ${REGENERATE}`,
    { service: "system", operation: "getSystemInfo" },
  );
}
