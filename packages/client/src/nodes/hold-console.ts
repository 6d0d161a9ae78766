import type { AccessMethod, URLObject } from "@ccsg/node";
import { CcsgError } from "@ccsg/runtime";
import type { Caller } from "../session/caller.js";
import { abortable, anyOf, isKind, sleep } from "../waiting.js";
import { buildUrl } from "./build-url.js";

/** One fault may be unrelated, and the sign-off that follows giving up would end a live console. */
const FAULTS_FOR_AN_END = 3;

export interface HoldOptions {
  /** Gets the address to open, which holds the session's token. */
  readonly onUrl: (url: string) => void | Promise<void>;
  /** Lets the session go. */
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
        // The session may outlast an outage.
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
