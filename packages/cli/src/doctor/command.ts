import {
  addressFrom,
  type Connection,
  commandConnection,
  credentialsFrom,
  Interruption,
  interruptibly,
  overlayFrom,
  withExamples,
} from "@ccsg/command-line";
import { CcsgError } from "@ccsg/runtime";
import { messageOf } from "@ccsg/runtime/toolkit";
import { type Survey, surveyAppliance } from "@ccsg/snapshots";
import { Command } from "commander";
import type { Context } from "../context.js";
import { type Flags, reach } from "../session/appliance.js";
import { checkIdentity, checkServer } from "./connection.js";
import { checkFeatures, suggestedOverlay } from "./features.js";
import { checkGeneratedSet, checkVersion } from "./generated-set.js";
import { checkClock, showFindings } from "./reads.js";
import { type Appendix, failed, printerFor, type Show } from "./show.js";

const SIGN_ON_REMEDY =
  "Check --user and CCSG_PASSWORD, and that the account is not locked or due for a new password.";

export function doctorCommand(context: Context): Command {
  return withExamples(
    new Command("doctor"),
    "ccsg doctor --profile lab",
    "ccsg doctor --host ccsg.example.com --pfx client.p12 --user admin --debug",
  )
    .option("--json", "print the checks and the survey as one JSON document")
    .action(async (flags: Flags & { json?: boolean }) => {
      const { show, finish } = printerFor(context, flags.json === true);
      const appendix = await doctor(context, flags, show);
      if (appendix) await finish(appendix);
    });
}

/** Runs the checks, and resolves to what is printed after them, or to nothing if it was interrupted. */
async function doctor(context: Context, flags: Flags, show: Show): Promise<Appendix | undefined> {
  const { surroundings } = context;
  const address = addressFrom(flags);
  const connection = await commandConnection(flags, { surroundings }).catch(
    failed(show, "certificate files"),
  );
  if (typeof connection === "boolean") return {};
  const { tls = {}, proxy } = connection;
  if (!(await checkIdentity(show, tls).catch(failed(show, "client certificate")))) return {};
  if (!(await checkServer(show, surroundings, address, tls, proxy).catch(failed(show, "pin")))) return {};
  return checkApi(context, flags, connection, show);
}

async function checkApi(
  context: Context,
  flags: Flags,
  connection: Connection,
  show: Show,
): Promise<Appendix | undefined> {
  const { surroundings, output } = context;
  let check = "sign-on";
  try {
    const credentials = await credentialsFrom(flags, surroundings);
    // A WSDL that cannot be read gives only a warning, so an error from `reach` is put down to the overlay.
    check = "overlay";
    const { followed } = await reach(context, flags, {
      connection,
      credentials,
      fresh: true,
      onWarning: (message) => void show("warn", "WSDL", message),
    });
    if (followed.source === "appliance")
      await show("ok", "WSDL", `${followed.api.services.length} services, read from the appliance`);
    check = "sign-on";
    const survey = await interruptibly(context, (signal) =>
      surveyAppliance({
        ...connection,
        ...overlayFrom(flags, surroundings),
        ...followed,
        credentials,
        signal,
        onSignOn() {
          check = "survey";
          return show("ok", "sign-on", `as ${flags.user}`);
        },
        onStep: (label, done, total) => output.showProgress(label, done, total),
        onWarning: (message) => void show("warn", "sign-off", message),
      }),
    ).finally(() => output.clearProgress());
    return survey && (await showSurvey(show, survey, followed.source !== "bundled"));
  } catch (error) {
    if (error instanceof Interruption) throw error;
    const wasRefused = check === "sign-on" && error instanceof CcsgError && error.kind === "fault";
    await show("FAIL", check, messageOf(error) + (wasRefused ? ` ${SIGN_ON_REMEDY}` : ""));
    return {};
  }
}

async function showSurvey(show: Show, survey: Survey, hasOwnWsdl: boolean): Promise<Appendix> {
  const { api, apiVersion, clockSkewMs, trials } = survey;
  const findings = trials.map(({ finding }) => finding);
  await checkVersion(show, apiVersion, api);
  await showFindings(show, findings);
  await checkClock(show, clockSkewMs);
  for (const warning of api.warnings) await show("warn", "overlay", warning);
  if (hasOwnWsdl) await checkGeneratedSet(show, api);
  await checkFeatures(show, api, findings);
  return { survey: findings, overlay: suggestedOverlay(api) };
}
