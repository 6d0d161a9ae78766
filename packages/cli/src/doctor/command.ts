import {
  addressFrom,
  type Connection,
  connectionFrom,
  credentialsFrom,
  Interruption,
  withExamples,
} from "@ccsg/command-line";
import { CcsgError, type Drift } from "@ccsg/runtime";
import { messageOf } from "@ccsg/runtime/toolkit";
import { Command } from "commander";
import type { Context } from "../context.js";
import { type Flags, reach } from "../session/appliance.js";
import { withSession } from "../session/session.js";
import { checkIdentity, checkServer } from "./connection.js";
import { checkFeatures } from "./features.js";
import { checkGeneratedSet, checkVersion } from "./generated-set.js";
import { checkReads } from "./reads.js";
import { failed, showIn } from "./show.js";

const SIGN_ON_REMEDY =
  "Check --user and CCSG_PASSWORD, and that the account is not locked or due for a new password.";

export function doctorCommand(context: Context): Command {
  return withExamples(
    new Command("doctor"),
    "ccsg doctor --profile lab",
    "ccsg doctor --host ccsg.example.com --pfx client.p12 --user admin --debug",
  )
    .description("check each step of the connection and what works, and say how to mend it")
    .action((flags: Flags) => doctor(context, flags));
}

async function doctor(context: Context, flags: Flags): Promise<void> {
  const show = showIn(context);
  const address = addressFrom(flags);
  const connection = await connectionFrom(flags, { surroundings: context.surroundings }).catch(
    failed(show, "certificate files"),
  );
  if (typeof connection === "boolean") return;
  const { tls = {}, proxy } = connection;
  if (!(await checkIdentity(show, tls).catch(failed(show, "client certificate")))) return;
  if (!(await checkServer(context, address, tls, proxy).catch(failed(show, "pin")))) return;
  await checkApi(context, flags, connection);
}

async function checkApi(context: Context, flags: Flags, connection: Connection): Promise<void> {
  const show = showIn(context);
  const drifts: Drift[] = [];
  let check = "sign-on";
  try {
    const credentials = await credentialsFrom(flags, context.surroundings);
    // A WSDL that cannot be had is only a warning.
    check = "overlay";
    const appliance = await reach(context, flags, {
      connection,
      credentials,
      fresh: true,
      onDrift: (drift) => drifts.push(drift),
      onWarning: (message) => void show("warn", "WSDL", message),
    });
    check = "sign-on";
    const { followed } = appliance;
    if (followed.source === "appliance")
      await show("ok", "WSDL", `${followed.api.services.length} services, read from the appliance`);
    await withSession(
      context,
      flags,
      async (session) => {
        await show("ok", check, `as ${flags.user}`);
        check = "services";
        await checkVersion(show, session.cc.apiVersion);
        await checkReads(show, session, flags.user ?? "", drifts);
        for (const warning of followed.api.warnings) await show("warn", "overlay", warning);
        if (followed.source !== "bundled") await checkGeneratedSet(show, followed.api);
        await checkFeatures(context, followed.api);
      },
      appliance,
    );
  } catch (error) {
    if (error instanceof Interruption) throw error;
    const kind = check === "sign-on" && error instanceof CcsgError ? error.kind : undefined;
    // `connect` signs on and then checks the major version.
    const ofVersion = kind === "unsupported" && (error as CcsgError).service === "system";
    if (ofVersion) await show("ok", check, `as ${flags.user}`);
    await show(
      "FAIL",
      ofVersion ? "API version" : check,
      messageOf(error) + (kind === "fault" ? ` ${SIGN_ON_REMEDY}` : ""),
    );
  }
}
