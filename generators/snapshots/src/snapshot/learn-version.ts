import { createTransport, type Operation, type Service, type TransportOptions } from "@ccsg/runtime";
import { isBag, messageOf, shapeOf, UsageError } from "@ccsg/runtime/toolkit";
import { checkedVersion } from "./snapshot.js";

export interface Credentials {
  readonly username: string;
  readonly password: string;
}

const BY_HAND = "Give --api-version to capture without signing on.";

/** Signs on through the model just read, asks for WSAPIVersion and signs off. */
export async function learnVersion(
  services: readonly Service[],
  connection: TransportOptions,
  { username, password }: Credentials,
  warnings: string[],
): Promise<string> {
  const transport = createTransport(connection);

  // Arguments go by position, so this works whether or not the overlay could name them.
  function method(name: string): (...values: unknown[]) => Promise<unknown> {
    const service = services.find(({ operations }) => operations.some((each) => each.name === name));
    if (!service) throw new UsageError(`The appliance's WSDL has no ${name}. ${BY_HAND}`);
    const operation = service.operations.find((each) => each.name === name) as Operation;
    const strings = shapeOf(operation.request).fields.filter(({ type }) => type === "string");
    return (...values) =>
      transport.call(
        service,
        operation,
        Object.fromEntries(strings.map((field, at) => [field.name, values[at]])),
      );
  }

  const [signOn, getSystemInfo, signOff] = [method("signOn"), method("getSystemInfo"), method("signOff")];
  try {
    const sessionID = await signOn(username, password);
    try {
      const info = await getSystemInfo(sessionID);
      const [, version] =
        Object.entries(isBag(info) ? info : {}).find(([key]) => /^wsapiversion$/i.test(key)) ?? [];
      if (typeof version !== "string")
        throw new UsageError(`The appliance did not tell its WSAPIVersion. ${BY_HAND}`);
      return checkedVersion(version);
    } finally {
      await signOff(username, sessionID).catch((error) =>
        warnings.push(`The session is left to expire: ${messageOf(error)}`),
      );
    }
  } finally {
    await transport.close();
  }
}
