import { type Client, type ConnectOptions, connect } from "@ccsg/client";
import {
  type Connection,
  type ConnectionFlags,
  connectionFrom,
  credentialsFrom,
  type OverlayFlags,
  overlayFrom,
} from "@ccsg/command-line";
import { CcsgError } from "@ccsg/runtime";
import { type Credentials, type Followed, followAppliance } from "@ccsg/snapshots";
import { say } from "../output/output.js";

export type Flags = ConnectionFlags & OverlayFlags;

/** An appliance whose API is known, before the sign-on. */
export interface Appliance {
  readonly followed: Followed;
  connect(): Promise<Client>;
}

interface ReachOptions extends Pick<ConnectOptions, "onDrift" | "concurrency"> {
  readonly connection?: Connection;
  readonly credentials?: Credentials;
  readonly fresh?: boolean;
  readonly onWarning?: (message: string) => void;
}

const warn = (message: string): void => say(`warning: ${message}`);

/** Reads the flags, and then the appliance's WSDL unless that is cached. */
export async function reach(
  flags: Flags,
  { connection: given, credentials: known, fresh, onWarning, ...more }: ReachOptions = {},
): Promise<Appliance> {
  const connection = given ?? (await connectionFrom(flags));
  const credentials = known ?? (await credentialsFrom(flags));
  // Held back, because an appliance that cannot be reached at all is better told of once.
  let held: string[] | undefined = [];
  const followed = await followAppliance({
    ...connection,
    ...overlayFrom(flags),
    fresh,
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
