import { createTransport, type Operation, type Service, type TransportOptions } from "@ccsg/runtime";
import {
  type Account,
  messageOf,
  sessionInput,
  signOffName,
  UsageError,
  versionTextIn,
} from "@ccsg/runtime/toolkit";
import { checkedVersion } from "./snapshot.js";

export interface Credentials extends Account {
  readonly password: string;
}

const BY_HAND = "Give --api-version to capture without signing on.";

/** Signs on through the model just read, asks for WSAPIVersion and signs off. */
export async function learnVersion(
  services: readonly Service[],
  connection: TransportOptions,
  credentials: Credentials,
  warnings: string[],
): Promise<string> {
  const transport = createTransport(connection);

  function method(name: string): (values: Record<string, string>) => Promise<unknown> {
    const service = services.find(({ operations }) => operations.some((each) => each.name === name));
    if (!service) throw new UsageError(`The appliance's WSDL has no ${name}. ${BY_HAND}`);
    const operation = service.operations.find((each) => each.name === name) as Operation;
    return (values) => transport.call(service, operation, sessionInput(operation, values));
  }

  const [signOn, getSystemInfo, signOff] = [method("signOn"), method("getSystemInfo"), method("signOff")];
  try {
    const sessionID = (await signOn({
      username: credentials.username,
      password: credentials.password,
    })) as string;
    try {
      const version = versionTextIn(await getSystemInfo({ sessionID }));
      if (version === undefined)
        throw new UsageError(`The appliance did not tell its WSAPIVersion. ${BY_HAND}`);
      return checkedVersion(version);
    } finally {
      await signOff({ username: signOffName(credentials), sessionID }).catch((error) =>
        warnings.push(`The session is left to expire: ${messageOf(error)}`),
      );
    }
  } finally {
    await transport.close();
  }
}
