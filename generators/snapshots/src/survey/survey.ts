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
  /** The account that signs on. The survey sees only what this user may see. */
  readonly credentials: Credentials;
  /**
   * Stops the survey, though not a download of the WSDL. The survey's report is still deleted, and its
   * session is signed off.
   */
  readonly signal?: AbortSignal | undefined;
  /**
   * Keeps each reply's XML in its trial. Secrets in it are not masked.
   *
   * @defaultValue false
   */
  readonly keepsReplies?: boolean | undefined;
  /** Called with the session ID after the sign-on. If it returns a promise, the survey waits for it. */
  readonly onSignOn?: ((sessionID: string) => unknown) | undefined;
  /**
   * Reports progress. It is called before each step that follows `getSystemInfo`, with a label such as
   * `node.getNodeByName`, the number of steps that are done, and their total.
   */
  readonly onStep?: ((label: string, done: number, total: number) => void) | undefined;
  /** Called with each problem that does not stop the work, such as a sign-off that failed. */
  readonly onWarning?: ((message: string) => void) | undefined;
}

/** The options of `surveyAppliance`: how to reach the appliance, who signs on, and which API to try. */
export interface SurveyOptions
  extends Omit<TransportOptions, "onDrift" | "strict">,
    OverlayOptions,
    Watching {
  /** The API whose reads are tried, from `describeSet` or `followAppliance`. */
  readonly api: ApiSet;
  /** Called if the appliance reports another version than `api`. The survey goes on with its result. */
  readonly rereadApi?: ((apiVersion: string) => Promise<ApiSet>) | undefined;
}

/** The result of a survey: how each read of an appliance answered. */
export interface Survey {
  /** The appliance's WSAPIVersion, if it reported one. */
  readonly apiVersion: string | undefined;
  /** How far the appliance's clock is ahead of this machine's, if it reported its time. */
  readonly clockSkewMs: number | undefined;
  /** The API that was tried: the given one, or the one that `rereadApi` returned. */
  readonly api: ApiSet;
  /** The trials, in the order in which they were made. A skipped operation has one too. */
  readonly trials: readonly Trial[];
}

const named =
  (name: string) =>
  ({ operation }: Step): boolean =>
    operation.name === name;

/**
 * Tries each read of an appliance's API on a session of its own, and reports how each answered. Later reads
 * get their inputs from earlier results. A read that faults is a finding, and no error.
 *
 * The only writes are the sign-on, the sign-off, and a short report, which the survey deletes. It rejects if
 * its session ends or the appliance goes away.
 */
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

/** The options of a capture, with those of the survey that follows it. */
export interface CaptureAndSurveyOptions extends Omit<CaptureOptions, "credentials">, Watching {}

/**
 * Downloads an appliance's WSDL and surveys its reads, with one sign-on. The snapshot gets the version that
 * the appliance reports. If it reports none, the option `apiVersion` stands in, or else 1.2.0.
 */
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
