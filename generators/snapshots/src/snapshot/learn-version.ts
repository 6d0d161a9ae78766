import { createTransport, type Service, type TransportOptions } from "@ccsg/runtime";
import { UsageError, versionTextIn } from "@ccsg/runtime/toolkit";
import { type Credentials, sessionMethod, whileSignedOn } from "./signed-on.js";
import { checkedVersion } from "./snapshot.js";

const BY_HAND = "Give --api-version to capture without signing on.";

/** Signs on through the model just read, asks for WSAPIVersion and signs off. */
export async function learnVersion(
  services: readonly Service[],
  connection: TransportOptions,
  credentials: Credentials,
  warnings: string[],
): Promise<string> {
  const signOn = {
    transport: createTransport(connection),
    services,
    credentials,
    advice: BY_HAND,
    onWarning: (message: string) => warnings.push(message),
  };
  const getSystemInfo = sessionMethod(signOn, "getSystemInfo");
  return whileSignedOn(signOn, async (sessionID) => {
    const version = versionTextIn(await getSystemInfo({ sessionID }));
    if (version === undefined)
      throw new UsageError(`The appliance did not tell its WSAPIVersion. ${BY_HAND}`);
    return checkedVersion(version);
  });
}
