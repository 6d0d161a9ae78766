import type { Operation, Service, Transport } from "@ccsg/runtime";
import { type Account, messageOf, sessionInput, signOffName, UsageError } from "@ccsg/runtime/toolkit";

/** The user name and password to sign on to an appliance with. */
export interface Credentials extends Account {
  readonly password: string;
}

/** An operation, with the service that has it. */
export interface Target {
  readonly service: Service;
  readonly operation: Operation;
}

export const targetsIn = (services: readonly Service[]): Target[] =>
  services.flatMap((service) => service.operations.map((operation) => ({ service, operation })));

export const targetNamed = (services: readonly Service[], name: string): Target | undefined =>
  targetsIn(services).find(({ operation }) => operation.name === name);

export interface SignOn {
  readonly transport: Transport;
  readonly services: readonly Service[];
  readonly credentials: Credentials;
  /** A sentence to append to the error if the WSDL lacks an operation. */
  readonly advice?: string;
  readonly onWarning?: (message: string) => void;
}

/** Returns a function that calls an operation such as `signOn`, however the WSDL names its parameters. */
export function sessionMethod(
  { transport, services, advice = "" }: SignOn,
  name: string,
): (values: Record<string, string>) => Promise<unknown> {
  const target = targetNamed(services, name);
  if (!target) throw new UsageError(`The appliance's WSDL has no ${name}. ${advice}`.trim());
  return (values) => transport.call(target.service, target.operation, sessionInput(target.operation, values));
}

/** Signs on, does the work, signs off and closes the transport. It needs no generated package. */
export async function whileSignedOn<Result>(
  options: SignOn,
  work: (sessionID: string) => Promise<Result>,
): Promise<Result> {
  const { transport, credentials, onWarning } = options;
  try {
    const [signOn, signOff] = [sessionMethod(options, "signOn"), sessionMethod(options, "signOff")];
    const { username, password } = credentials;
    const sessionID = (await signOn({ username, password })) as string;
    try {
      return await work(sessionID);
    } finally {
      await signOff({ username: signOffName(credentials), sessionID }).catch((error) =>
        onWarning?.(`The session is left to expire: ${messageOf(error)}`),
      );
    }
  } finally {
    await transport.close();
  }
}
