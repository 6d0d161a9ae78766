import {
  commandConnection,
  overlayFrom,
  type Surroundings,
  UsageError,
  withExamples,
} from "@ccsg/command-line";
import type { Service } from "@ccsg/runtime";
import { inputFromJson } from "@ccsg/runtime/json";
import { describeIssues, shapeOf } from "@ccsg/runtime/toolkit";
import { followAppliance } from "@ccsg/snapshots/follow";
import { Command } from "commander";
import type { Context } from "../context.js";
import { readStdin } from "../input/stdin.js";
import { toJson } from "../output/json.js";
import { ignoreClosedPipe } from "../output/output.js";
import { type Flags, knownApi, reach } from "../session/appliance.js";
import { withSession } from "../session/session.js";
import { callHelp, pick } from "./help.js";

interface CallFlags extends Flags {
  readonly session?: string;
  readonly help?: boolean;
}

export function callCommand(context: Context): Command {
  const { surroundings, output } = context;
  // Help is an action here, because it needs the appliance's WSDL.
  return withExamples(
    new Command("call"),
    "ccsg call node --help",
    "ccsg call user addUser --help",
    `ccsg call node getNodeByName '{"name":"web-*"}'`,
    "ccsg call user addUser - < user.json",
  )
    .usage("[options] <service> <operation> [json]")
    .argument("[service]")
    .argument("[operation]")
    .argument("[json]", "the input without sessionID, or - to read it from stdin", "{}")
    .option("--session <parameter>", "the parameter that takes the session, where none is named sessionID")
    .helpOption(false)
    .option("-h, --help", "list the services, a service's operations or an operation's fields")
    .action(
      async (
        service: string | undefined,
        name: string | undefined,
        json: string,
        flags: CallFlags,
        command: Command,
      ) => {
        if (flags.help) {
          const text = await help(surroundings, flags, service, name);
          if (!service) command.outputHelp();
          return output.write(`${service ? "" : "\n"}${text}\n`).catch(ignoreClosedPipe);
        }
        if (!service || !name)
          throw new UsageError("Give a service and an operation. `ccsg call --help` lists them.");
        await call(context, service, name, json === "-" ? await readStdin(surroundings) : json, flags);
      },
    );
}

/** Returns the help text. It contacts the appliance only for a name that is not known, and never prompts. */
async function help(
  surroundings: Surroundings,
  flags: Flags,
  service?: string,
  name?: string,
): Promise<string> {
  const { services } = await knownApi(surroundings, flags);
  try {
    return await callHelp(services, service, name);
  } catch (error) {
    if (!flags.host) throw error;
    const followed = await commandConnection(flags, { prompt: false, surroundings })
      .then((connection) =>
        followAppliance({ ...connection, ...overlayFrom(flags, surroundings), fresh: true }),
      )
      .catch(() => Promise.reject(error));
    return callHelp(followed.api.services, service, name);
  }
}

function parse(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    // The parser's message quotes the text, which may hold a password.
    throw new UsageError(`The input is not JSON. Quote it for the shell, as in '{"name":"web-*"}'.`);
  }
}

/** Checks a call's input, and returns the call with its names spelled as the API spells them. */
function resolveCall(
  services: readonly Service[],
  serviceName: string,
  name: string,
  given: unknown,
  session: string | undefined,
) {
  const service = pick("service", services, serviceName);
  const operation = pick("operation", service.operations, name);
  const { fields, byName } = shapeOf(operation.request);
  const sessionParameter =
    session === undefined ? undefined : pick(`parameter of ${operation.name} named`, fields, session).name;
  if (sessionParameter && sessionParameter !== "sessionID" && byName.has("sessionID"))
    throw new UsageError(`${operation.name} takes the session in sessionID, so leave out --session.`);
  const { input, issues } = inputFromJson(operation.request, given, sessionParameter);
  if (issues.length > 0)
    throw new UsageError(`The input is not valid: ${describeIssues(issues)}. Add --help to see the fields.`);
  return { names: [service.name, operation.name] as const, input, sessionParameter };
}

async function call(
  context: Context,
  service: string,
  name: string,
  json: string,
  flags: CallFlags,
): Promise<void> {
  const given = parse(json);
  const callIn = (services: readonly Service[]) => resolveCall(services, service, name, given, flags.session);
  const appliance = await reach(context, flags);
  try {
    callIn(appliance.followed.api.services);
  } catch {
    callIn((await appliance.followed.rereadApi(undefined, service.toLowerCase())).services);
  }
  await withSession(
    context,
    flags,
    async ({ cc, signal, output }) => {
      // The sign-on may have revealed another API version, which may have other names.
      const { names, input, sessionParameter } = callIn(cc.api.services);
      await output.write(toJson(await cc.call(...names, input, { signal, sessionParameter }), 2));
    },
    appliance,
  );
}
