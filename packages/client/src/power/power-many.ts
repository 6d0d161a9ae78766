import type { PowerOperation } from "@ccsg/node";
import type { CcsgError } from "@ccsg/runtime";
import type { ClientMethods } from "../client.js";
import { requireWhole } from "../options.js";
import { anyOf, ignore, sleep } from "../waiting.js";
import type { PowerOptions, PowerProgress } from "./power.js";
import { type PowerResult, resultOf } from "./result.js";

/** A node for {@link powerMany} to switch. */
export interface PowerTarget {
  readonly nodeName: string;
  /** The interfaces to switch. By default, all of the node's power interfaces. */
  readonly interfaceIDs?: readonly string[];
  /**
   * Why the node cannot be switched, as `planPower` found. Nothing is then sent for the node, and its outcome
   * is `not started`.
   */
  readonly error?: CcsgError;
}

/**
 * The options of {@link powerMany}. Those that it shares with `power()`, such as `timeoutMs`, apply to each
 * job. Once `signal` or `stopSignal` aborts, no further job starts.
 */
export interface PowerManyOptions extends Omit<PowerOptions, "interfaceIDs" | "onProgress"> {
  /** How many jobs may run at once. Nodes that start together can trip a breaker. @defaultValue 1 */
  readonly parallel?: number | undefined;
  /** The least time from one job's start to the next one's. @defaultValue 0 */
  readonly delayMs?: number | undefined;
  /**
   * Starts no further job after any outcome but `succeeded`. It overrides `keepGoing`.
   * @defaultValue false
   */
  readonly stopOnError?: boolean | undefined;
  /**
   * Carries on after an `unknown` outcome. Without it no further job starts, because that job may still be
   * running.
   * @defaultValue false
   */
  readonly keepGoing?: boolean | undefined;
  /** Called when a node's job starts, and whenever one of its interfaces changes state. */
  readonly onProgress?: ((nodeName: string, progress: PowerProgress) => void) | undefined;
  /** Called once for each node, as soon as its outcome is known. */
  readonly onResult?: ((result: PowerResult) => void) | undefined;
}

/**
 * Runs one power operation on many nodes, and resolves with a result for each, in their order. `nodes` is a
 * plan from {@link planPower} or a list of names.
 *
 * A job that fails does not throw, and stops the others only with `stopOnError`. After an `unknown` outcome
 * no further job starts, unless `keepGoing` is set. A node whose turn never came is `not started`.
 *
 * @example
 * ```ts
 * import { type Client, planPower, powerMany, selectNodes } from "@ccsg/client";
 *
 * declare const cc: Client;
 *
 * const operation = "graceful shutdown";
 * const { nodes } = await selectNodes(cc, { categories: [{ category: "Rack", element: "R12" }] });
 * const plan = await planPower(cc, nodes, { operation });
 * for (const { nodeName, outcome } of await powerMany(cc, plan, operation, { parallel: 10 })) {
 *   console.log(nodeName, outcome);
 * }
 * ```
 */
export async function powerMany(
  client: Pick<ClientMethods, "tryPower">,
  nodes: readonly (string | PowerTarget)[],
  operation: PowerOperation,
  {
    parallel = 1,
    delayMs = 0,
    stopOnError,
    keepGoing,
    onProgress,
    onResult,
    ...options
  }: PowerManyOptions = {},
): Promise<PowerResult[]> {
  requireWhole("parallel", parallel, 1);
  requireWhole("delayMs", delayMs, 0);
  const stop = new AbortController();
  const stopSignal = anyOf(stop.signal, options.signal, options.stopSignal);
  const targets = nodes.map((node) => (typeof node === "string" ? { nodeName: node } : node));
  const results: PowerResult[] = [];
  const running = new Set<Promise<void>>();
  const thrown: unknown[] = [];
  let sentAt: number | undefined;

  function record(index: number, result: PowerResult): void {
    results[index] = result;
    if (stopOnError ? result.outcome !== "succeeded" : result.outcome === "unknown" && !keepGoing)
      stop.abort();
    onResult?.(result);
  }

  /**
   * Starts one job. Resolves when the appliance has accepted it, or when it has ended without being accepted.
   */
  function start({ nodeName, interfaceIDs, error }: PowerTarget, index: number): Promise<void> {
    return new Promise((begun) => {
      let accepted = false;
      const report = (progress: PowerProgress): void => {
        if (!accepted) sentAt = Date.now();
        accepted = true;
        begun();
        onProgress?.(nodeName, progress);
      };
      const ended = error
        ? Promise.resolve(resultOf(nodeName, "not started", error))
        : client.tryPower(nodeName, operation, { ...options, interfaceIDs, stopSignal, onProgress: report });
      const job = ended
        .then((result) => record(index, result))
        .catch((error: unknown) => {
          thrown.push(error);
          stop.abort();
        })
        .finally(() => {
          running.delete(job);
          begun();
        });
      running.add(job);
    });
  }

  let next = 0;
  for (const target of targets) {
    if (running.size >= parallel) await Promise.race(running);
    if (delayMs > 0 && sentAt !== undefined)
      await sleep(Math.max(0, Math.min(delayMs, sentAt + delayMs - Date.now())), stopSignal).catch(ignore);
    if (stopSignal.aborted) break;
    const begun = start(target, next++);
    // A job may have to queue, so the delay counts from when it was really sent.
    if (delayMs > 0) await begun;
  }
  await Promise.all(running);
  if (thrown.length > 0) throw thrown[0];
  for (const { nodeName } of targets.slice(next)) record(next++, resultOf(nodeName, "not started"));
  return results;
}
