import type { AccessMethod, URLObject } from "@ccsg/node";
import { CcsgError } from "@ccsg/runtime";
import type { Caller } from "../session/caller.js";
import { abortable, anyOf, isKind, sleep } from "../waiting.js";
import { buildUrl } from "./build-url.js";

/**
 * How many faults in a row show that the session has ended. A single fault may be unrelated, and giving up
 * too early could lead to a sign-off that ends a live console.
 */
const FAULTS_FOR_AN_END = 3;

/** The options of a client's `holdConsole()`. */
export interface HoldOptions {
  /** Called once with the address to open. The address holds the session's token, so treat it as a secret. */
  readonly onUrl: (url: string) => void | Promise<void>;
  /**
   * When it aborts, `holdConsole()` stops keeping the session alive, and resolves. Without it, the session is
   * held until the client is closed.
   */
  readonly signal?: AbortSignal | undefined;
}

export interface HoldContext {
  readonly caller: Caller;
  readonly host: string;
  readonly keepAliveMs: number;
  readonly closed: AbortSignal;
}

export async function holdConsole(
  { caller, host, keepAliveMs, closed }: HoldContext,
  { interfaceID, applicationId }: Pick<AccessMethod, "interfaceID" | "applicationId">,
  { onUrl, signal }: HoldOptions,
): Promise<void> {
  const target = caller.catalog.any("node", "getInterfaceURL");
  const stop = anyOf(signal, closed);
  const lease = await caller.lease("use", target, signal);
  const { session } = lease;
  try {
    const input = { interfaceID, accessApplicationId: applicationId };
    await onUrl(buildUrl(host, await caller.callOn<URLObject | null>(session, target, input, { signal })));
    for (let faults = 0; faults < FAULTS_FOR_AN_END; ) {
      await sleep(faults > 0 ? keepAliveMs / 10 : keepAliveMs, stop);
      try {
        await abortable(caller.sessions.probe(session.id), stop);
        session.touch();
        faults = 0;
      } catch (error) {
        // Only faults count, because the session may survive a network outage.
        if (isKind(error, "fault")) faults++;
      }
    }
    throw new CcsgError(
      "session",
      "The appliance has ended the session, and the console with it. Open it again.",
    );
  } catch (error) {
    if (!stop.aborted) throw error;
  } finally {
    lease.release();
  }
}
