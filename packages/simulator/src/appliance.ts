import type { Operation, Service } from "@ccsg/runtime";
import {
  declaredFault,
  type HttpReply,
  type HttpRequest,
  readRequest,
  SoapFault,
  sampleResult,
  writeFault,
  writeReply,
} from "@ccsg/runtime/server";
import {
  type Bag,
  describeIssues,
  getProperty,
  resultField,
  shapeOf,
  UsageError,
  validate,
  wireName,
} from "@ccsg/runtime/toolkit";
import {
  bundledVersions,
  type DescribeOptions,
  describeSet,
  openRecording,
  openSnapshot,
  type Snapshot,
} from "@ccsg/snapshots";
import { categoryBehaviours } from "./behaviours/categories.js";
import { nodeBehaviours } from "./behaviours/nodes.js";
import { powerBehaviours } from "./behaviours/power.js";
import { reportBehaviours } from "./behaviours/reports.js";
import { sessionBehaviours } from "./behaviours/session.js";
import { userBehaviours } from "./behaviours/users.js";
import { conform } from "./conform.js";
import { createGuideInput } from "./guide-input.js";
import type { Session } from "./session.js";
import { type Behaviours, Refusal, State, type StateOptions } from "./state.js";
import { type Twin, twinOf } from "./twin.js";

const BEHAVIOURS: Behaviours = {
  ...sessionBehaviours,
  ...nodeBehaviours,
  ...powerBehaviours,
  ...userBehaviours,
  ...categoryBehaviours,
  ...reportBehaviours,
};

/** Waits with the global `setTimeout`, so that a test's fake clock controls it. */
const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms).unref());

/** A failure or delay for an appliance's `inject()` to apply to coming calls. */
export interface Injection {
  /** The name of the operation to affect, such as `getNodeByName`. By default, any call is affected. */
  readonly operation?: string | undefined;
  /** How many calls to affect. @defaultValue 1 */
  readonly times?: number | undefined;
  /**
   * Answers with a fault that has this message, and does not carry the call out. If the operation declares an
   * exception, the fault is that exception, with the code `SIM_INJECTED`.
   */
  readonly fault?: string | undefined;
  /** How long to wait before the call is handled. @defaultValue 0 */
  readonly delayMs?: number | undefined;
  /** Cuts the connection before or after the call is carried out. */
  readonly drop?: "before" | "after" | undefined;
}

/**
 * The options of {@link createAppliance}, which `startSimulator` takes too.
 *
 * `root` and `overlayFile` say where your own overlay is. An operation gets its built-in behaviour once its
 * parameters have the programming guide's names. Until then it answers with sample data, as does any
 * operation that the simulator does not know.
 */
export interface ApplianceOptions extends StateOptions, DescribeOptions {
  /** The version of the bundled snapshot to serve, such as `1.1.0`. By default, the newest. */
  readonly apiVersion?: string | undefined;
  /** A snapshot folder to serve, in place of `apiVersion`. */
  readonly snapshot?: string | undefined;
  /**
   * A folder from `ccsg record`, whose WSDL and inventory are served. This makes the appliance a twin of the
   * recorded one. It cannot be combined with `apiVersion`, `snapshot` or `nodes`.
   */
  readonly recording?: string | undefined;
  /**
   * Also refuses requests whose elements are missing or out of order, which a Java server lets pass. Wrong
   * namespaces and unknown `mustUnderstand` headers are always refused.
   * @defaultValue false
   */
  readonly strict?: boolean | undefined;
  /**
   * Answers calls in place of the built-in behaviour. Return `{ result }` to answer a call, whose session is
   * then not checked, or `undefined` to leave it to the simulator.
   */
  readonly respond?:
    | ((service: Service, operation: Operation, input: Bag) => { result: unknown } | undefined)
    | undefined;
}

/**
 * A simulated CC-SG, which both `startSimulator` and `simulatorHandlers` serve. {@link createAppliance} makes
 * one. Tests may read and change its `sessions`, `inventory` and `log`, and its four power options.
 *
 * Its fault codes, log texts and URL paths are invented. Where the programming guide is silent, it chooses:
 *
 * - Searches tell upper from lower case.
 * - A day starts at midnight UTC.
 * - A user who has to change their password cannot sign on.
 * - Every user may reach every node.
 * - A local `bob` comes before `bob@AD` with the same password.
 * - A new power job ends a running one on its outlet.
 * - `graceful shutdown` shows `Down`, as `power off` does.
 */
export class Appliance extends State {
  /** The WSDL that it serves, with its API version. */
  readonly snapshot: Snapshot;
  /** The descriptors of the services that it answers. */
  readonly services: readonly Service[];
  readonly #options: ApplianceOptions;
  readonly #guideInput = createGuideInput();
  #injections: (Injection & { times: number })[] = [];

  constructor(snapshot: Snapshot, services: readonly Service[], options: ApplianceOptions, twin?: Twin) {
    super(options, twin);
    this.snapshot = snapshot;
    this.services = services;
    this.#options = options;
  }

  /**
   * Makes coming calls fail, wait or lose their connection. Give `fault`, `delayMs` or `drop`, and choose the
   * calls with `operation` and `times`. A call gets only the earliest injection that fits it and is not used
   * up.
   */
  inject(injection: Injection): void {
    this.#injections.push({ ...injection, times: injection.times ?? 1 });
  }

  /** Removes every injection that has not been used up. */
  clearInjections(): void {
    this.#injections = [];
  }

  /**
   * Answers one SOAP request to a service. Resolves to the reply, or to `"drop"` if the connection should be
   * cut. The server and the msw handlers both call this.
   */
  async answer(service: Service, request: HttpRequest): Promise<HttpReply | "drop"> {
    if (this.phase === "down") return "drop";
    if (this.phase === "starting") return writeFault(new SoapFault("The server is starting."), undefined);
    let operation: Operation | undefined;
    let injection: (Injection & { times: number }) | undefined;
    let reply: HttpReply;
    try {
      const read = readRequest(service, request, this.#options.strict);
      operation = read.operation;
      injection = this.#injections.find(
        (each) => each.times > 0 && (each.operation ?? read.operation.name) === read.operation.name,
      );
      if (injection) injection.times--;
      if (injection?.delayMs) await pause(injection.delayMs);
      if (injection?.drop === "before") return "drop";
      if (injection?.fault) throw new Refusal("SIM_INJECTED", injection.fault);
      const given = this.#options.respond?.(service, operation, read.input);
      reply = writeReply(operation, given ? given.result : this.#behave(operation, read.input));
    } catch (error) {
      reply = writeFault(error instanceof Refusal ? faultFor(error, operation) : error, operation);
    }
    return injection?.drop ? "drop" : reply;
  }

  #behave(operation: Operation, input: Bag): unknown {
    const behaviour = getProperty(BEHAVIOURS, operation.name) as Behaviours[string] | undefined;
    const understood = behaviour && this.#guideInput(operation, input);
    if (!behaviour || !understood) return this.#resultOf(operation, this.twin?.results.get(operation.name));
    this.expireIdleSessions();
    const session = this.sessions.get(understood.sessionID as string);
    if (session) session.usedAt = this.now();
    else if ("sessionID" in understood || shapeOf(operation.request).byName.has("sessionID"))
      throw new Refusal("SIM_SESSION", "The session is not valid.");
    const issues = validate(operation.request, input, "input");
    if (issues.length > 0) throw new Refusal("SIM_INVALID", describeIssues(issues));
    const result = behaviour(understood as never, {
      state: this,
      session: session as Session,
      apiVersion: this.snapshot.apiVersion,
    });
    return this.#resultOf(operation, result);
  }

  /**
   * Fits a result to the served WSDL. Sample data stands in if there is no result, or if the reply has no
   * single field for it.
   */
  #resultOf(operation: Operation, result: unknown): unknown {
    const field = resultField(operation);
    return field && result !== undefined
      ? conform(field, result, this.twin !== undefined)
      : sampleResult(operation);
  }
}

function faultFor({ code, message }: Refusal, operation: Operation | undefined): SoapFault {
  const [declared] = operation?.faults ?? [];
  return declared
    ? declaredFault(wireName(declared), conform(declared, { code, message }))
    : new SoapFault(message);
}

async function createTwin(folder: string, options: ApplianceOptions): Promise<Appliance> {
  const rival = (["apiVersion", "snapshot", "nodes"] as const).find((name) => options[name] !== undefined);
  if (rival)
    throw new UsageError(`A recording has its own WSDL and inventory, so it does not go with "${rival}".`);
  const recording = await openRecording(folder, options.environment);
  const { services } = await describeSet(recording.snapshot, options);
  return new Appliance(recording.snapshot, services, options, await twinOf(recording, services));
}

/**
 * Creates a simulated appliance that opens no sockets. Serve it with `simulatorHandlers` from
 * `@ccsg/simulator/msw`. For an appliance behind real ports, use {@link startSimulator}.
 *
 * @example
 * ```ts
 * import { createAppliance } from "@ccsg/simulator";
 * import { simulatorHandlers } from "@ccsg/simulator/msw";
 * import { HttpResponse, http } from "msw";
 * import { setupServer } from "msw/node";
 *
 * const appliance = await createAppliance({ username: "ops", password: "secret", nodes: 3 });
 * appliance.inject({ operation: "setNodePower", fault: "The outlet is busy." });
 * const guard = http.all("*", () => HttpResponse.error());
 * setupServer(...simulatorHandlers(appliance), guard).listen();
 * ```
 */
export async function createAppliance(options: ApplianceOptions = {}): Promise<Appliance> {
  if (options.recording !== undefined) return createTwin(options.recording, options);
  const snapshot = await openSnapshot(
    options.snapshot ?? options.apiVersion ?? (bundledVersions().at(-1) as string),
    options.root,
  );
  return new Appliance(snapshot, (await describeSet(snapshot, options)).services, options);
}
