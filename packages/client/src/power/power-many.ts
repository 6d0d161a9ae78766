import type { PowerOperation } from "@ccsg/node";
import type { CcsgError } from "@ccsg/runtime";
import type { ClientMethods } from "../client.js";
import { requireWhole } from "../options.js";
import { anyOf, ignore, sleep } from "../waiting.js";
import type { PowerOptions, PowerProgress } from "./power.js";
import { type PowerResult, resultOf } from "./result.js";

export interface PowerTarget {
  readonly nodeName: string;
  /** By default, all of the node's power interfaces. */
  readonly interfaceIDs?: readonly string[];
  /** Why the node cannot be switched, as `planPower` found. Nothing is then sent for it. */
  readonly error?: CcsgError;
}

export interface PowerManyOptions extends Omit<PowerOptions, "interfaceIDs" | "onProgress"> {
  /** How many jobs may run at once. Nodes that start together can trip a breaker. @defaultValue 1 */
  readonly parallel?: number | undefined;
  /** The least time from one job's start to the next one's. @defaultValue 0 */
  readonly delayMs?: number | undefined;
  /** Starts no more after any outcome but success. */
  readonly stopOnError?: boolean | undefined;
  /** Carries on after an unknown outcome. By default none starts then, as that job may still be running. */
  readonly keepGoing?: boolean | undefined;
  readonly onProgress?: ((nodeName: string, progress: PowerProgress) => void) | undefined;
  /** Called once for each node, as soon as its outcome is known. */
  readonly onResult?: ((result: PowerResult) => void) | undefined;
}

/** Runs one operation on many nodes, in their order, and resolves with a result for each. */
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

  /** Resolves when the job has been accepted, or has ended without that. */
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
