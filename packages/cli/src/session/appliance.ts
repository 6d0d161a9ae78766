import { type Client, type ConnectOptions, connect } from "@ccsg/client";
import {
  addressFrom,
  type Connection,
  type ConnectionFlags,
  commandConnection,
  credentialsFrom,
  type OverlayFlags,
  onceEach,
  overlayFrom,
  type Surroundings,
} from "@ccsg/command-line";
import { CcsgError } from "@ccsg/runtime";
import type { ApiSet, Credentials } from "@ccsg/snapshots";
import { type Followed, followAppliance, lastKnownApi } from "@ccsg/snapshots/follow";
import type { Context } from "../context.js";

export type Flags = ConnectionFlags & OverlayFlags;

/** An appliance whose API is known, before the sign-on. */
export interface Appliance {
  readonly followed: Followed;
  connect(): Promise<Client>;
}

interface ReachOptions extends Pick<ConnectOptions, "concurrency"> {
  readonly connection?: Connection;
  readonly credentials?: Credentials;
  readonly fresh?: boolean;
  readonly onWarning?: (message: string) => void;
}

/** Reads the flags, and then the appliance's WSDL unless that is cached. */
export async function reach(
  { surroundings, output }: Context,
  flags: Flags,
  { connection: given, credentials: known, fresh, onWarning, ...more }: ReachOptions = {},
): Promise<Appliance> {
  const connection = given ?? (await commandConnection(flags, { surroundings }));
  const credentials = known ?? (await credentialsFrom(flags, surroundings, connection));
  const warn = (message: string): void => output.say(`warning: ${message}`);
  // Warnings wait for the sign-on. If the appliance cannot be reached at all, that one error replaces them.
  let held: string[] | undefined = [];
  const followed = await followAppliance({
    ...connection,
    ...overlayFrom(flags, surroundings),
    fresh,
    // A caller that passes `onWarning` shows the overlay's warnings itself.
    onLinked: onWarning ? undefined : onceEach(({ ownOverlay }) => ownOverlay?.overruled ?? [], warn),
    onWarning: onWarning ?? ((message) => (held ? held.push(message) : warn(message))),
  });
  return {
    followed,
    async connect() {
      try {
        return await connect({ ...connection, ...credentials, ...followed, ...more });
      } catch (error) {
        if (error instanceof CcsgError && ["network", "timeout", "tls"].includes(error.kind)) held = [];
        throw error;
      } finally {
        for (const message of held ?? []) warn(message);
        held = undefined;
      }
    },
  };
}

/** Returns the appliance's last known API, without contacting it. */
export const knownApi = (surroundings: Surroundings, flags: Flags): Promise<ApiSet> =>
  lastKnownApi({ ...(flags.host ? addressFrom(flags) : {}), ...overlayFrom(flags, surroundings) });
