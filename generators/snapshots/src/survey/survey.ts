import { createTransport, type Drift, type TransportOptions } from "@ccsg/runtime";
import { isBag, versionTextIn } from "@ccsg/runtime/toolkit";
import type { ApiSet } from "../overlay/api-set.js";
import { describeSet } from "../overlay/describe-set.js";
import { loadOverlay, type OverlayOptions } from "../overlay/overlay.js";
import { type CaptureOptions, captureSnapshot } from "../snapshot/capture.js";
import { type Credentials, whileSignedOn } from "../snapshot/signed-on.js";
import { GUIDE_VERSION, type Snapshot, typedVersion } from "../snapshot/snapshot.js";
import { Inputs } from "./inputs.js";
import { DELETE_REPORT, planSurvey, type Step, SYSTEM_INFO } from "./plan.js";
import { type Trial, Trials } from "./trials.js";

interface Watching {
  readonly credentials: Credentials;
  /** Stops the survey. The report is still deleted, and the session signed off. */
  readonly signal?: AbortSignal | undefined;
  /** Keeps each reply's XML in its trial. */
  readonly keepsReplies?: boolean | undefined;
  readonly onSignOn?: ((sessionID: string) => unknown) | undefined;
  /** Called before each operation. */
  readonly onStep?: ((label: string, done: number, total: number) => void) | undefined;
  readonly onWarning?: ((message: string) => void) | undefined;
}

export interface SurveyOptions
  extends Omit<TransportOptions, "onDrift" | "strict">,
    OverlayOptions,
    Watching {
  readonly api: ApiSet;
  /** Asked when the appliance has another version than `api`. */
  readonly rereadApi?: ((apiVersion: string) => Promise<ApiSet>) | undefined;
}

export interface Survey {
  /** The appliance's WSAPIVersion, if it told it. */
  readonly apiVersion: string | undefined;
  /** How far the appliance's clock is ahead of ours, if it told its time. */
  readonly clockSkewMs: number | undefined;
  /** The descriptors that were used. */
  readonly api: ApiSet;
  /** In the order in which they were made. */
  readonly trials: readonly Trial[];
}

const named =
  (name: string) =>
  ({ operation }: Step): boolean =>
    operation.name === name;

/** Tries every read of the WSDL, on a session of its own. Its only other write is a short report, which it deletes. */
export async function surveyAppliance(options: SurveyOptions): Promise<Survey> {
  const { credentials, signal, keepsReplies } = options;
  const inputs = new Inputs(loadOverlay(options).survey?.inputs, credentials);
  const stepsOf = ({ services }: ApiSet): Step[] =>
    planSurvey(services, (operation) => inputs.sourcesOf(operation));
  const drift: Drift[] = [];
  const transport = createTransport({
    ...options,
    onDrift: ({ kind, path, message }) => drift.push({ kind, path, message }),
  });
  signal?.throwIfAborted();
  return whileSignedOn({ ...options, transport, services: options.api.services }, async (sessionID) => {
    await options.onSignOn?.(sessionID);
    const trials = new Trials({ transport, sessionID, inputs, drift, keepsReplies });
    // The version comes first, as it decides which parameters can be named.
    const first = stepsOf(options.api).find(named(SYSTEM_INFO));
    const info = first && (await trials.try(first, signal));
    const apiVersion = typedVersion(versionTextIn(info) ?? "");
    const clockSkewMs =
      isBag(info) && info.date instanceof Date ? info.date.getTime() - Date.now() : undefined;
    inputs.clockSkewMs = clockSkewMs ?? 0;
    const isOther = apiVersion && apiVersion !== options.api.apiVersion;
    const api = (isOther && (await options.rereadApi?.(apiVersion))) || options.api;

    const steps = stepsOf(api).filter(({ operation }) => !first || operation.name !== SYSTEM_INFO);
    const deletion = steps.find(named(DELETE_REPORT));
    try {
      for (const [at, step] of steps.entries()) {
        options.onStep?.(`${step.service.name}.${step.operation.name}`, at, steps.length);
        if (step !== deletion) await trials.try(step, signal);
      }
    } catch (error) {
      if (deletion) await trials.try(deletion).catch(() => {});
      throw error;
    }
    if (deletion) await trials.try(deletion);
    return { apiVersion, clockSkewMs, api, trials: trials.done };
  });
}

export interface CaptureAndSurveyOptions extends Omit<CaptureOptions, "credentials">, Watching {}

/** Downloads the WSDL and surveys it, with one sign-on. `apiVersion` stands in if the appliance tells none. */
export async function captureAndSurvey(
  options: CaptureAndSurveyOptions,
): Promise<{ snapshot: Snapshot; survey: Survey }> {
  const apiVersion = options.apiVersion ?? GUIDE_VERSION;
  const captured = await captureSnapshot({ ...options, apiVersion, credentials: undefined });
  const survey = await surveyAppliance({
    ...options,
    api: await describeSet(captured, options),
    rereadApi: (told) => describeSet({ ...captured, apiVersion: told }, options),
  });
  return { snapshot: { ...captured, apiVersion: survey.api.apiVersion }, survey };
}
