import {
  type ConnectionFlags,
  commandConnection,
  credentialsFrom,
  type Invocation,
  interruptibly,
  overlayFrom,
} from "@ccsg/command-line";
import { printable } from "@ccsg/runtime/toolkit";
import { captureAndSurvey, captureSnapshot, modelsOf, type Snapshot } from "@ccsg/snapshots";
import type { Side } from "./side.js";

export interface LiveFlags extends ConnectionFlags {
  readonly apiVersion?: string;
}

/** Adds `warnings`, and one for each service that the appliance lacks although its API version has it. */
function withWarnings(live: Snapshot, known: Snapshot, warnings: readonly string[]): Snapshot {
  const served = modelsOf(live).map(({ port }) => port);
  const missing = modelsOf(known)
    .filter(({ port }) => live.apiVersion === known.apiVersion && !served.includes(port))
    .map(({ port }) =>
      printable(
        `${port} is not served, although the API version is the same. If the appliance is starting, run this again.`,
      ),
    );
  return { ...live, warnings: [...live.warnings, ...missing, ...warnings] };
}

/**
 * Captures the appliance and, without `--api-version`, surveys it. The capture also tries the services of
 * `known`, which may include some that the guide does not list. Resolves to `undefined` after Ctrl-C.
 */
export async function liveSide(
  invocation: Invocation,
  flags: LiveFlags,
  known: Snapshot,
): Promise<Side | undefined> {
  const { surroundings } = invocation;
  const connection = await commandConnection(flags, { surroundings });
  const options = {
    ...connection,
    ...overlayFrom({}, surroundings),
    optionalServices: modelsOf(known).map(({ port }) => port),
  };
  if (flags.apiVersion) {
    const snapshot = await captureSnapshot({ ...options, apiVersion: flags.apiVersion });
    const warning = "With --api-version nobody signs on, so only the WSDL is compared and no read is tried.";
    return { snapshot: withWarnings(snapshot, known, [warning]) };
  }
  const credentials = await credentialsFrom(flags, surroundings, connection);
  return interruptibly(invocation, async (signal) => {
    const warnings: string[] = [];
    const { snapshot, survey } = await captureAndSurvey({
      ...options,
      credentials,
      signal,
      onWarning: (message) => warnings.push(message),
    });
    if (!survey.apiVersion) warnings.push("The appliance did not tell its WSAPIVersion.");
    return {
      snapshot: withWarnings({ ...snapshot, apiVersion: survey.apiVersion ?? "unknown" }, known, warnings),
      survey: survey.trials.map(({ finding }) => finding),
    };
  });
}
