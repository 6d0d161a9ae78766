import { join } from "node:path";
import { type ApiSet, generate, openSnapshot } from "@ccsg/generator";
import { CcsgError, createTransport, type Service, type Transport } from "@ccsg/runtime";
import { type SampleOptions, sample, sampleResult } from "@ccsg/runtime/server";
import { startSimulator } from "@ccsg/simulator";
import { compareServices } from "@ccsg/wsdl-model";

export type Outcome = "ok" | "loses data" | "fails";
/** The outcome of each operation, keyed by `service.operation`. */
export type Outcomes = Record<string, Outcome>;

type Client = Record<string, (input: unknown) => Promise<unknown>>;

export interface GeneratedSet {
  /** A bundled version or a snapshot folder. */
  readonly source: string;
  readonly set: ApiSet;
  readonly packages: readonly { service: Service; create(transport: Transport): Client }[];
}

const SAMPLES: readonly SampleOptions[] = [{ variant: 0 }, { variant: 1 }, { sparse: true }];

/** Generates a snapshot's packages under `root` and imports them. */
export async function generateSet(source: string, root: string): Promise<GeneratedSet> {
  const { set } = await generate({ snapshot: await openSnapshot(source), root });
  const packages = await Promise.all(
    set.services.map(async ({ name }) => {
      const exported = await import(join(root, "packages", name, "src/index.ts"));
      const factory = Object.keys(exported).find((key) => /^create\w+Client$/.test(key));
      const service = Object.keys(exported).find((key) => exported[key]?.portType);
      return { service: exported[service as string], create: exported[factory as string] };
    }),
  );
  return { source, set, packages };
}

/** Changes that break a call whatever its values. A narrower type or enumeration breaks only some. */
const ALWAYS_FAILS =
  /^(service-|operation-|namespace-|wrapper-|request-(required-field-added|field-removed|order-changed))/;

/**
 * Predicts each operation's outcome from the comparison rules alone. An operation whose outcome depends on
 * its values is left out.
 */
export function predict(client: ApiSet, server: ApiSet): Outcomes {
  const changes = compareServices(client.wireServices, server.wireServices);
  const outcomes: Outcomes = {};
  for (const service of client.services) {
    for (const { name } of service.operations) {
      const reached = changes.filter(
        (each) => each.service === service.name && each.operations.includes(name),
      );
      // The decoder tolerates a reply field that only one side knows, and reports it as drift.
      const lossy = reached.filter(({ id }) => id === "reply-field-added" || id === "reply-field-removed");
      const risks = reached.filter((each) => each.impact === "wire" && !lossy.includes(each));
      const fails = risks.some(({ id }) => ALWAYS_FAILS.test(id));
      if (!fails && risks.length > 0) continue;
      outcomes[`${service.name}.${name}`] = fails ? "fails" : lossy.length > 0 ? "loses data" : "ok";
    }
  }
  return outcomes;
}

/** Calls every operation of every set over TLS, against one strict simulator. */
export async function observe(clients: readonly GeneratedSet[], server: GeneratedSet): Promise<Outcomes[]> {
  let options: SampleOptions = {};
  let drifted = false;
  const simulator = await startSimulator({
    snapshot: server.source,
    strict: true,
    respond: (_service, operation) => ({ result: sampleResult(operation, options) }),
  });
  const { host, port, tls } = simulator;
  const onDrift = (): void => {
    drifted = true;
  };
  const transport = createTransport({ host, port, tls, onDrift });
  try {
    const all: Outcomes[] = [];
    for (const { packages } of clients) {
      const outcomes: Outcomes = {};
      for (const { service, create } of packages) {
        const client = create(transport);
        for (const { name, request } of service.operations) {
          let failed = false;
          drifted = false;
          for (const each of SAMPLES) {
            options = each;
            await (client[name] as Client[string])(sample(request, each)).catch((error: unknown) => {
              // An input that never left the client says nothing about compatibility.
              if (!(error instanceof CcsgError) || error.kind === "validation") throw error;
              failed = true;
            });
          }
          outcomes[`${service.name}.${name}`] = failed ? "fails" : drifted ? "loses data" : "ok";
        }
      }
      all.push(outcomes);
    }
    return all;
  } finally {
    await transport.close();
    await simulator.close();
  }
}
