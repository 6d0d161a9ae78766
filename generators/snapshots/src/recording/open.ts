import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Service } from "@ccsg/runtime";
import { decodeReply, messageOf, printable, UsageError } from "@ccsg/runtime/toolkit";
import { type Environment, pathIn, processEnvironment } from "../files/environment.js";
import { readStored } from "../files/stored.js";
import { targetNamed } from "../snapshot/signed-on.js";
import type { Snapshot } from "../snapshot/snapshot.js";
import { isSnapshotFolder, openSnapshot } from "../snapshot/store.js";
import { hasResult } from "../survey/finding.js";
import {
  INDEX,
  RECORDING_FORMAT,
  REPLIES,
  type RecordedFinding,
  type RecordingIndex,
  replyHash,
  SNAPSHOT,
} from "./format.js";

/** An opened recording: an appliance's WSDL, its inventory, and how each of its reads answered. */
export interface Recording extends RecordingIndex {
  /** The appliance's WSDL and API version. */
  readonly snapshot: Snapshot;
  /**
   * Decodes the recorded reply of an operation, such as `getNodeByName`, with the descriptors in `services`.
   * It resolves to `undefined` if the operation gave no result, or if `services` lacks it.
   */
  resultOf(operation: string, services: readonly Service[]): Promise<unknown>;
}

/**
 * Whether a folder holds a recording. One that has lost its `recording.json` counts too, so that
 * `openRecording` can report it as damaged.
 */
export const isRecording = (folder: string): boolean =>
  existsSync(join(folder, INDEX)) ||
  (existsSync(join(folder, REPLIES)) && isSnapshotFolder(join(folder, SNAPSHOT)));

const damaged = (folder: string, why: string): UsageError =>
  new UsageError(printable(`The recording in ${folder} is damaged. Restore it, or record again. ${why}`));

function readReply(folder: string, { file, hash }: NonNullable<RecordedFinding["reply"]>): string {
  const path = join(folder, REPLIES, file);
  if (!existsSync(path)) throw damaged(folder, `${path} is missing.`);
  const xml = readFileSync(path, "utf8");
  if (replyHash(xml) !== hash) throw damaged(folder, `${path} does not match its hash.`);
  return xml;
}

async function readSnapshot(folder: string): Promise<Snapshot> {
  const path = join(folder, SNAPSHOT);
  if (!isSnapshotFolder(path)) throw damaged(folder, `${join(path, "manifest.json")} is missing.`);
  const snapshot = await openSnapshot(path).catch((error: unknown) => {
    throw damaged(folder, messageOf(error));
  });
  if (snapshot.altered.length > 0) throw damaged(folder, `${snapshot.altered[0]} does not match its hash.`);
  return snapshot;
}

/**
 * Opens a folder that `recordAppliance` or `ccsg record` wrote. It rejects with a `UsageError` if a file is
 * missing, if a reply or the WSDL was edited, or if the recording has a later format.
 */
export async function openRecording(
  path: string,
  environment: Environment = processEnvironment(),
): Promise<Recording> {
  const folder = pathIn(environment, path);
  if (!isRecording(folder))
    throw new UsageError(`${folder} is not a recording: it has no ${INDEX}. \`ccsg record\` makes one.`);
  if (!existsSync(join(folder, INDEX))) throw damaged(folder, `${join(folder, INDEX)} is missing.`);
  const index = readStored(join(folder, INDEX), RECORDING_FORMAT);
  const snapshot = await readSnapshot(folder);
  for (const { reply } of index.survey) if (reply) readReply(folder, reply);
  const replyTo = (name: string): RecordedFinding["reply"] =>
    index.survey.find((each) => each.operation === name && hasResult(each))?.reply;
  const lost = Object.values(index.inventory).find(({ operation }) => !replyTo(operation));
  if (lost) throw damaged(folder, `Its survey has no reply to ${lost.operation}.`);
  return {
    ...index,
    snapshot,
    async resultOf(operation, services) {
      const [target, reply] = [targetNamed(services, operation), replyTo(operation)];
      if (!target || !reply) return undefined;
      return decodeReply(target.operation, reply.status, readReply(folder, reply)).catch((error: unknown) => {
        const call = `${target.service.name}.${target.operation.name}`;
        throw damaged(folder, `${reply.file} holds no result. ${call}: ${messageOf(error)}`);
      });
    },
  };
}
