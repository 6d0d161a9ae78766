import { setImmediate as nextTurn } from "node:timers/promises";
import { CcsgError } from "@ccsg/runtime";
import { decodeReply, shapeOf, UsageError } from "@ccsg/runtime/toolkit";
import { pathIn, processEnvironment } from "../files/environment.js";
import { toJson } from "../files/json.js";
import { loadOverlay } from "../overlay/overlay.js";
import { checkedVersion } from "../snapshot/snapshot.js";
import { storedForm } from "../snapshot/store.js";
import { hasResult } from "../survey/finding.js";
import { type CaptureAndSurveyOptions, captureAndSurvey, type Survey } from "../survey/survey.js";
import type { Trial } from "../survey/trials.js";
import { Censor } from "./censor.js";
import { censorXml } from "./censor-xml.js";
import { fillFolder, requireFree } from "./folder.js";
import {
  INDEX,
  type InventoryPart,
  RECORDING_FORMAT,
  REPLIES,
  type RecordedFinding,
  type RecordingIndex,
  replyHash,
  SNAPSHOT,
} from "./format.js";
import { Vocabulary } from "./harmless.js";

/** The survey calls these with `*`, so their replies are the inventory. */
const LISTINGS: Readonly<Record<InventoryPart, string>> = {
  nodes: "getNodeByName",
  devices: "getDevice",
  users: "getAllUsers",
  categories: "getCategory",
};

/**
 * The options of `recordAppliance`. `apiVersion` is needed only if the appliance does not report its version.
 * If it reports another, nothing is recorded.
 */
export interface RecordOptions extends Omit<CaptureAndSurveyOptions, "keepsReplies" | "onSignOn"> {
  /**
   * Keeps the real names and texts, in files that only their owner can read. Secrets are still replaced.
   *
   * @defaultValue false
   */
  readonly keepNames?: boolean | undefined;
}

/** What `recordAppliance` stored: the contents of `recording.json`, and the API version. */
export interface Recorded extends RecordingIndex {
  /** The version that the appliance reported, or else the one that was given. */
  readonly apiVersion: string;
}

/** The reason to store for a failed call. It comes from the censored reply, as an error quotes the reply. */
async function storedReason(
  trial: Trial,
  censored: { xml: string; whole: boolean } | undefined,
): Promise<string> {
  if (!trial.reply || !censored) return "No whole reply came.";
  const { status } = trial.reply;
  if (!censored.whole)
    return `The reply (HTTP ${status}) is not well-formed XML, or has an element in place of text.`;
  return decodeReply(trial.operation, status, censored.xml).then(
    () => "The reply cannot be read as its WSDL describes it.",
    (error: unknown) => (error instanceof CcsgError ? error.message : Promise.reject(error)),
  );
}

function storedInput({ operation, input }: Trial, censor: Censor): RecordedFinding["input"] {
  const { byName } = shapeOf(operation.request);
  const stored = (name: string, value: unknown): unknown => {
    if (Array.isArray(value)) return value.map((item) => stored(name, item));
    if (typeof value === "string")
      return value === "*" ? value : censor.text(value, { name, field: byName.get(name) });
    return value instanceof Date || ["number", "boolean"].includes(typeof value) ? value : null;
  };
  return (
    input && Object.fromEntries(Object.entries(input).map(([name, value]) => [name, stored(name, value)]))
  );
}

/** Censors a trial's finding, and adds its censored reply to `files`. */
async function storedFinding(
  trial: Trial,
  censor: Censor,
  files: Map<string, string>,
): Promise<RecordedFinding> {
  const { finding, reply } = trial;
  const censored = reply && censorXml(reply.xml, trial.operation, censor);
  // The names come from a WSDL, so they are cleaned. The number keeps the files apart.
  const file = `${`${files.size + 1}`.padStart(2, "0")}-${finding.operation.replace(/\W/g, "").slice(0, 80)}.xml`;
  if (censored) files.set(file, censored.xml);
  const failed = finding.outcome === "faulted" || finding.unreadable;
  return {
    ...finding,
    reason: failed ? await storedReason(trial, censored) : finding.reason,
    drift: finding.drift?.map((each) => ({
      ...each,
      path: each.path.replace(/(?<=\{).*(?=\})/s, (namespace) => censor.namespace(namespace)),
    })),
    input: storedInput(trial, censor),
    reply: reply && censored && { file, status: reply.status, hash: replyHash(censored.xml) },
  };
}

function inventoryOf({ trials }: Survey, warn: RecordOptions["onWarning"]): RecordingIndex["inventory"] {
  const parts = Object.entries(LISTINGS).flatMap(([part, operation]) => {
    const trial = trials.find(({ finding }) => finding.operation === operation);
    if (trial?.count !== undefined && hasResult(trial.finding))
      return [[part, { operation, count: trial.count }]];
    if (trial) warn?.(`The recording has no ${part}, as ${operation} gave no list.`);
    return [];
  });
  return Object.fromEntries(parts);
}

function requireVersion({ apiVersion: told }: Survey, given: string | undefined): void {
  if (!told && !given)
    throw new UsageError(
      "The appliance did not tell its WSAPIVersion, so nothing was recorded. Give --api-version.",
    );
  if (told && given && told !== checkedVersion(given))
    throw new UsageError(`The appliance has API ${told}, not ${given}. Drop --api-version.`);
}

/**
 * Records an appliance's WSDL, its inventory and how each of its reads answered, as `ccsg record` does. The
 * folder `path` has to be new or empty. The simulator can serve the recording, and `ccsg-gen compat` can
 * compare two.
 *
 * Names and other texts are replaced by pseudonyms, unless `keepNames` is set. The only writes to the
 * appliance are the sign-on, the sign-off, and a short report, which is deleted again.
 *
 * @example
 * ```ts
 * import type { TlsOptions } from "@ccsg/runtime";
 * import { type Credentials, recordAppliance } from "@ccsg/snapshots";
 *
 * declare const tls: TlsOptions;
 * declare const credentials: Credentials;
 *
 * const { inventory } = await recordAppliance("site", { host: "ccsg.example", tls, credentials });
 * console.log(`Nodes: ${inventory.nodes?.count}`);
 * ```
 */
export async function recordAppliance(path: string, options: RecordOptions): Promise<Recorded> {
  const { keepNames = false, signal, onStep, onWarning } = options;
  const folder = pathIn(options.environment ?? processEnvironment(), path);
  requireFree(folder);
  const secrets = [options.credentials.password];
  const { snapshot, survey } = await captureAndSurvey({
    ...options,
    keepsReplies: true,
    onSignOn: (sessionID) => secrets.push(sessionID),
    // The survey is the first half of the progress, and censoring the replies is the second.
    onStep: (label, done, total) => onStep?.(label, done, 2 * total),
  });
  requireVersion(survey, options.apiVersion);
  for (const warning of snapshot.warnings) onWarning?.(warning);

  const { trials } = survey;
  const censor = new Censor(new Vocabulary(loadOverlay(options), snapshot), secrets, keepNames);
  const replies = new Map<string, string>();
  const findings = new Map<Trial, RecordedFinding>();
  // The listings go first. A pseudonym is named after the first field that has its text, and their fields
  // give the best names.
  const isListing = ({ operation }: Trial): number =>
    Number(Object.values(LISTINGS).includes(operation.name));
  for (const trial of trials.toSorted((a, b) => isListing(b) - isListing(a))) {
    onStep?.(`storing ${trial.operation.name}`, trials.length + findings.size, 2 * trials.length);
    findings.set(trial, await storedFinding(trial, censor, replies));
    // Yields to the event loop, so that a Ctrl-C can abort the signal.
    await nextTurn();
    signal?.throwIfAborted();
  }
  if (keepNames && censor.metSecret)
    onWarning?.("Some texts held the password or the session ID, and have a pseudonym in their place.");

  const index: RecordingIndex = {
    formatVersion: RECORDING_FORMAT.version,
    recordedAt: new Date().toISOString(),
    names: keepNames ? "kept" : "replaced",
    inventory: inventoryOf(survey, onWarning),
    survey: trials.map((trial) => findings.get(trial) as RecordedFinding),
  };
  const under = (name: string, files: ReadonlyMap<string, string>): [string, string][] =>
    [...files].map(([file, text]) => [`${name}/${file}`, text]);
  fillFolder(
    folder,
    new Map([...under(SNAPSHOT, storedForm(snapshot)), ...under(REPLIES, replies), [INDEX, toJson(index)]]),
    keepNames,
  );
  return { ...index, apiVersion: snapshot.apiVersion };
}
