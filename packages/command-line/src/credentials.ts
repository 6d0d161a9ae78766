import { CcsgError, UsageError } from "@ccsg/runtime/basics";
import type { Credentials } from "@ccsg/snapshots";
import { type OrExtra, withoutExtra } from "@ccsg/snapshots/files";
import { requireUtf8 } from "./arguments.js";
import type { Connection } from "./connection.js";
import type { ConnectionFlags } from "./connection-options.js";
import { ask } from "./prompt.js";
import { secretFrom } from "./secret-command.js";
import { processSurroundings, type Surroundings } from "./surroundings.js";

const HARMLESS_PATH = "/CommandCenterWebServices/AuthenticationAndAuthorizationServicePort?wsdl";

/** Connects without signing on. A wrong passphrase, certificate or address throws as it would at sign-on. */
async function tryConnection(options: Connection): Promise<void> {
  const { createConnection, DEFAULT_TIMEOUT_MS, readChunks, withDeadline } = await import(
    "@ccsg/runtime/toolkit"
  );
  const { timeoutMs = DEFAULT_TIMEOUT_MS } = options;
  const connection = createConnection(options);
  try {
    await withDeadline({ timeoutMs, advice: connection.advice }, (signal) =>
      connection.exchange(HARMLESS_PATH, { signal }, (response) =>
        readChunks(response, { maxBytes: Infinity, advice: "", signal }, () => false),
      ),
    );
  } catch (error) {
    // Even a reply that cannot be understood shows that the connection works.
    if (!(error instanceof CcsgError && error.kind === "protocol")) throw error;
  } finally {
    await connection.close();
  }
}

/**
 * Returns the user's name and password. The password comes from `--password-command`, `CCSG_PASSWORD` or a
 * prompt. A given `connection` is tried before the command or the prompt, so that nobody enters a password
 * for a connection that cannot work.
 * @internal
 */
export async function credentialsFrom(
  { user, remoteModule, passwordCommand }: ConnectionFlags,
  around?: OrExtra<Surroundings>,
  connection?: Connection | readonly unknown[],
): Promise<Credentials> {
  const surroundings = withoutExtra(around) ?? processSurroundings();
  if (!user) throw new UsageError("Give the user to sign on as with --user or CCSG_USER.");
  const account = { username: user, remoteModule: remoteModule || undefined };
  const given = passwordCommand ? undefined : requireUtf8(surroundings.env.CCSG_PASSWORD, "CCSG_PASSWORD");
  if (given) return { ...account, password: given };
  if (!passwordCommand && !surroundings.stdin.isTTY)
    throw new UsageError(
      "Set CCSG_PASSWORD or give --password-command: there is no terminal to ask for the password on.",
    );
  if (connection && "host" in connection) await tryConnection(connection);
  const password = passwordCommand
    ? secretFrom("--password-command", passwordCommand, surroundings)
    : await ask(`Password for ${user}: `, { secret: true, surroundings });
  return { ...account, password: requireUtf8(password, "The password") };
}
