import { CcsgError, type Drift, type Transport } from "@ccsg/runtime";
import { type Bag, isDeclaredFault, messageOf, shapeOf, UsageError } from "@ccsg/runtime/toolkit";
import type { Target } from "../snapshot/signed-on.js";
import { type Finding, hasResult } from "./finding.js";
import type { Inputs, Lack } from "./inputs.js";
import type { Step } from "./plan.js";

/** One operation's finding in a survey, with what was sent and received. */
export interface Trial extends Target {
  /** How the operation answered, or why it was skipped. */
  readonly finding: Finding;
  /** The parameters of the call, without the session ID. */
  readonly input?: Bag;
  /** The reply's HTTP status and XML, if `keepsReplies` is set. Unlike the finding, it can hold secrets. */
  readonly reply?: { readonly status: number; readonly xml: string };
  /** How many items the result has, if it is a list. */
  readonly count?: number;
}

export interface TrialOptions {
  readonly transport: Transport;
  readonly sessionID: string;
  readonly inputs: Inputs;
  /** The transport's `onDrift` fills it. */
  readonly drift: Drift[];
  readonly keepsReplies?: boolean;
}

/** An error's message without the name of the call, which a finding has anyway. */
const reasonOf = (error: CcsgError): string =>
  error.message.replace(`${error.service}.${error.operation}: `, "");

function verdictOn(error: CcsgError, { operation }: Target): Pick<Finding, "outcome"> & Partial<Finding> {
  const reason = reasonOf(error);
  if (error.kind === "validation") return { outcome: "skipped", reason };
  if (error.kind === "protocol" && error.status === 200)
    return { outcome: "drifted", reason, unreadable: true };
  return { outcome: "faulted", reason, ...(isDeclaredFault(error, operation) && { refused: true }) };
}

const takesSession = ({ operation }: Target): boolean => shapeOf(operation.request).byName.has("sessionID");

const mayPass = (error: unknown): boolean =>
  error instanceof CcsgError && (error.kind === "network" || [502, 503, 504].includes(error.status ?? 0));

/** Tries operations on one session, one at a time. */
export class Trials {
  readonly done: Trial[] = [];
  readonly #options: TrialOptions;

  constructor(options: TrialOptions) {
    this.#options = options;
  }

  /** Tries one step and adds its trial to `done`. Resolves to the call's result, if there is one. */
  async try(step: Step, signal?: AbortSignal): Promise<unknown> {
    const { inputs, drift, keepsReplies } = this.#options;
    const { service, operation } = step;
    const names = { service: service.name, operation: operation.name };
    const fed = step.skip ? { reason: step.skip } : inputs.inputFor(operation);
    if ("reason" in fed) {
      this.done.push({
        service,
        operation,
        finding: { ...names, outcome: "skipped", ...this.#explain(fed) },
      });
      return undefined;
    }
    let reply: Trial["reply"];
    const onReply = keepsReplies ? (arrived: Trial["reply"]) => (reply = arrived) : undefined;
    const send = (): Promise<unknown> => {
      [reply, drift.length] = [undefined, 0];
      return this.#call(step, fed.input, { signal, onReply });
    };
    const note = (verdict: ReturnType<typeof verdictOn>, count?: number): unknown =>
      this.done.push({
        service,
        operation,
        input: fed.input,
        reply,
        count,
        finding: { ...names, ...verdict },
      });
    try {
      const result = await send().catch((error: unknown) =>
        operation.effect === "read" && mayPass(error) ? send() : Promise.reject(error),
      );
      inputs.learn(operation, result);
      note(
        drift.length > 0 ? { outcome: "drifted", drift: [...drift] } : { outcome: "answered" },
        Array.isArray(result) ? result.length : undefined,
      );
      return result;
    } catch (error) {
      if (!(error instanceof CcsgError) || error.kind === "aborted") throw error;
      const verdict = verdictOn(error, step);
      note(verdict);
      if (verdict.outcome === "faulted") await this.#requireSession(signal);
      return undefined;
    }
  }

  #call(target: Target, input: Bag | undefined, options: Parameters<Transport["call"]>[3]): Promise<unknown> {
    const { transport, sessionID } = this.#options;
    const whole = takesSession(target) ? { ...input, sessionID } : input;
    return transport.call(target.service, target.operation, whole, options);
  }

  #explain({ reason, source }: Lack): Pick<Finding, "reason" | "blockedBy"> {
    const finding = this.done.find(({ operation }) => operation.name === source)?.finding;
    return !finding || hasResult(finding)
      ? { reason }
      : { reason: `It needs a result of ${source}, which gave none.`, blockedBy: source };
  }

  /**
   * Checks the session by repeating a read that has answered. Without this, an ended session would look like
   * many broken reads.
   */
  async #requireSession(signal: AbortSignal | undefined): Promise<void> {
    const probe = this.done.find(
      (trial) => hasResult(trial.finding) && trial.operation.effect === "read" && takesSession(trial),
    );
    if (!probe) return;
    await this.#call(probe, probe.input, { signal }).catch((error: unknown) => {
      if (signal?.aborted) throw error;
      throw new UsageError(
        `The survey stopped, as the session has ended or the appliance has gone. Run it again. ${messageOf(error)}`,
      );
    });
  }
}
