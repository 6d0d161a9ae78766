import { setImmediate as nextTurn } from "node:timers/promises";
import { CcsgError } from "@ccsg/runtime";
import { shapeOf, UsageError } from "@ccsg/runtime/toolkit";
import { pathIn, processEnvironment } from "../environment.js";
import { loadOverlay } from "../overlay/overlay.js";
import { FORMAT_VERSION, toJson } from "../read-json.js";
import { checkedVersion } from "../snapshot/snapshot.js";
import { storedForm } from "../snapshot/store.js";
import { hasResult } from "../survey/finding.js";
import { type CaptureAndSurveyOptions, captureAndSurvey, type Survey } from "../survey/survey.js";
import { reasonOf, type Trial } from "../survey/trials.js";
import { Censor } from "./censor.js";
import { censorXml } from "./censor-xml.js";
import { fillFolder, requireFree } from "./folder.js";
import {
  INDEX,
  type InventoryPart,
  REPLIES,
  type RecordedFinding,
  type RecordingIndex,
  replyHash,
  SNAPSHOT,
} from "./format.js";
import { Vocabulary } from "./harmless.js";
import { replay } from "./replay.js";

/** The survey calls these with `*`, so their replies are the inventory. */
const LISTINGS: Readonly<Record<InventoryPart, string>> = {
  nodes: "getNodeByName",
  devices: "getDevice",
  users: "getAllUsers",
  categories: "getCategory",
};

export interface RecordOptions extends Omit<CaptureAndSurveyOptions, "keepsReplies" | "onSignOn"> {
  /** Keeps every text but the secrets, in files that only their owner can read. */
  readonly keepNames?: boolean | undefined;
}

export interface Recorded extends RecordingIndex {
  readonly apiVersion: string;
}

/** An error's message quotes the reply, so the one that is stored comes from the censored reply. */
async function storedReason(
  trial: Trial,
  censored: { xml: string; whole: boolean } | undefined,
): Promise<string> {
  if (!trial.reply || !censored) return "No whole reply came.";
  const { status } = trial.reply;
  if (!censored.whole)
    return `The reply (HTTP ${status}) is not well-formed XML, or has an element in place of text.`;
  return replay(trial, status, censored.xml).then(
    () => "The reply cannot be read as its WSDL describes it.",
    (error: unknown) => (error instanceof CcsgError ? reasonOf(error) : Promise.reject(error)),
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

/** Adds the censored reply to `files`. */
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

/** Captures and surveys an appliance, and stores both in a new or empty folder. */
export async function recordAppliance(path: string, options: RecordOptions): Promise<Recorded> {
  const { keepNames = false, signal, onStep, onWarning } = options;
  const folder = pathIn(options.environment ?? processEnvironment(), path);
  requireFree(folder);
  const secrets = [options.credentials.password];
  const { snapshot, survey } = await captureAndSurvey({
    ...options,
    keepsReplies: true,
    onSignOn: (sessionID) => secrets.push(sessionID),
    // The second half of the progress is the censor's.
    onStep: (label, done, total) => onStep?.(label, done, 2 * total),
  });
  requireVersion(survey, options.apiVersion);
  for (const warning of snapshot.warnings) onWarning?.(warning);

  const { trials } = survey;
  const censor = new Censor(new Vocabulary(loadOverlay(options), snapshot), secrets, keepNames);
  const replies = new Map<string, string>();
  const findings = new Map<Trial, RecordedFinding>();
  // A pseudonym is named after the field in which its text is first met, and the inventory names things best.
  const isListing = ({ operation }: Trial): number =>
    Number(Object.values(LISTINGS).includes(operation.name));
  for (const trial of trials.toSorted((a, b) => isListing(b) - isListing(a))) {
    onStep?.(`storing ${trial.operation.name}`, trials.length + findings.size, 2 * trials.length);
    findings.set(trial, await storedFinding(trial, censor, replies));
    // Lets a Ctrl-C arrive.
    await nextTurn();
    signal?.throwIfAborted();
  }
  if (keepNames && censor.metSecret)
    onWarning?.("Some texts held the password or the session ID, and have a pseudonym in their place.");

  const index: RecordingIndex = {
    formatVersion: FORMAT_VERSION,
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
