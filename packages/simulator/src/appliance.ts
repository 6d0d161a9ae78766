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

/** With the global timer, which a test's fake clock replaces. */
const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms).unref());

export interface Injection {
  /** By default, any. */
  readonly operation?: string | undefined;
  /** @defaultValue 1 */
  readonly times?: number | undefined;
  /** Answers with a fault that has this message. */
  readonly fault?: string | undefined;
  readonly delayMs?: number | undefined;
  /** Cuts the connection before or after the call is carried out. */
  readonly drop?: "before" | "after" | undefined;
}

export interface ApplianceOptions extends StateOptions, DescribeOptions {
  /** A bundled snapshot. By default, the newest. */
  readonly apiVersion?: string | undefined;
  /** A snapshot folder, in place of `apiVersion`. */
  readonly snapshot?: string | undefined;
  /** A folder from `ccsg record`, whose WSDL and inventory are served. */
  readonly recording?: string | undefined;
  /** Also refuses elements that are missing or out of order, which Java lets pass. */
  readonly strict?: boolean | undefined;
  /** May answer in place of the built-in behaviour. */
  readonly respond?:
    | ((service: Service, operation: Operation, input: Bag) => { result: unknown } | undefined)
    | undefined;
}

/** The simulated CC-SG behind both faces. */
export class Appliance extends State {
  readonly snapshot: Snapshot;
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

  /** Spoils coming calls. */
  inject(injection: Injection): void {
    this.#injections.push({ ...injection, times: injection.times ?? 1 });
  }

  clearInjections(): void {
    this.#injections = [];
  }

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

  /** Sample data stands in where there is no result, or the reply has no one place for it. */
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

export async function createAppliance(options: ApplianceOptions = {}): Promise<Appliance> {
  if (options.recording !== undefined) return createTwin(options.recording, options);
  const snapshot = await openSnapshot(
    options.snapshot ?? options.apiVersion ?? (bundledVersions().at(-1) as string),
    options.root,
  );
  return new Appliance(snapshot, (await describeSet(snapshot, options)).services, options);
}
