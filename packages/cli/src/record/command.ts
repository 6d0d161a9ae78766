import {
  commandConnection,
  credentialsFrom,
  interruptibly,
  newPath,
  overlayFrom,
  UsageError,
  withExamples,
} from "@ccsg/command-line";
import { recordAppliance } from "@ccsg/snapshots";
import { Command } from "commander";
import type { Context } from "../context.js";
import type { Flags } from "../session/appliance.js";
import { summaryOf } from "./summary.js";

interface RecordFlags extends Flags {
  readonly keepNames?: boolean;
  readonly apiVersion?: string;
}

async function record(context: Context, typed: string, flags: RecordFlags): Promise<void> {
  const { surroundings, output } = context;
  if (!typed) throw new UsageError("The folder's name is empty. Give a new folder.");
  const folder = newPath(typed, surroundings);
  const connection = await commandConnection(flags, { surroundings });
  // The WSDL says where the password is sent, so it must not be read over plain HTTP.
  if (!connection.tls?.pfx && !connection.tls?.cert)
    throw new UsageError("Give the client certificate with --pfx, or with --cert and --key.");
  const credentials = await credentialsFrom(flags, surroundings, connection);
  await interruptibly(context, async (signal) => {
    output.showProgress("reading the WSDL", 0, 1);
    const recorded = await recordAppliance(folder, {
      ...connection,
      ...overlayFrom(flags, surroundings),
      credentials,
      keepNames: flags.keepNames,
      apiVersion: flags.apiVersion,
      signal,
      onStep: (label, done, total) => output.showProgress(label, done, total),
      onWarning: (message) => output.say(`warning: ${message}`),
    }).finally(() => output.clearProgress());
    output.say(summaryOf(recorded, folder));
  });
}

export const recordCommand = (context: Context): Command =>
  withExamples(new Command("record"), "ccsg record before-upgrade", "ccsg record ~/site --keep-names")
    .argument("<dir>", "a new or empty folder")
    .option("--keep-names", "keep real names and texts, in files that only you can read")
    .option("--api-version <version>", "the appliance's version, if it does not tell it")
    .action((folder: string, flags: RecordFlags) => record(context, folder, flags));
