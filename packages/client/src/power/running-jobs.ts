import { LONGEST_TIMER_MS } from "@ccsg/runtime/toolkit";
import { settled } from "../waiting.js";

/** How long `close()` waits for a job that nobody awaits any more. */
const CLOSING_MS = 3000;

function latch(): { readonly passed: Promise<void>; readonly pass: () => void } {
  let pass = (): void => {};
  const passed = new Promise<void>((resolve) => {
    pass = resolve;
  });
  return { passed, pass };
}

/** A job's place in the queue, from its call until it is over. */
export interface Ticket {
  /** Settles when no earlier job on the node is awaited any more. */
  readonly turn: Promise<unknown>;
  /** Claims the interfaces, and settles when the other jobs that claimed or were sent to them are over. */
  claim(interfaceIDs: readonly string[]): Promise<void>;
  /** Whether an earlier job on the node, or any on the claimed interfaces, is not over. */
  hasRivals(): boolean;
  /** Notes that the job is being sent, whether or not it has waited its turn. */
  send(interfaceIDs: readonly string[]): void;
  /** Whether another job was under way on one of its interfaces at the same time. */
  overlaps(): boolean;
  /** Notes that nobody awaits the job any more, so that `close()` waits only briefly for it. */
  giveUp(): void;
  end(): void;
}

interface Entry {
  readonly nodeName: string;
  readonly awaited: Promise<void>;
  readonly ended: Promise<void>;
  interfaceIDs: readonly string[];
  sent?: boolean;
  overlaps?: boolean;
}

/**
 * Queues one client's power jobs, because the statuses of two jobs on one interface cannot be told apart.
 * Jobs queue by interface as well as by node, since nodes may share an outlet.
 */
export class RunningJobs {
  readonly #entries = new Set<Entry>();

  get nodeNames(): string[] {
    return [...new Set([...this.#entries].map(({ nodeName }) => nodeName))];
  }

  enter(nodeName: string): Ticket {
    const earlier = [...this.#entries].filter((other) => other.nodeName === nodeName);
    const [awaited, ended] = [latch(), latch()];
    const entry: Entry = { nodeName, awaited: awaited.passed, ended: ended.passed, interfaceIDs: [] };
    this.#entries.add(entry);
    const rivals = (): Entry[] =>
      [...this.#entries].filter(
        (other) => other !== entry && other.interfaceIDs.some((id) => entry.interfaceIDs.includes(id)),
      );
    return {
      turn: Promise.all(earlier.map((other) => other.awaited)),
      claim: async (interfaceIDs) => {
        entry.interfaceIDs = interfaceIDs;
        for (let ahead = rivals(); ahead.length > 0; ahead = rivals().filter(({ sent }) => sent))
          await Promise.all(ahead.map((other) => other.ended));
      },
      hasRivals: () => earlier.some((other) => this.#entries.has(other)) || rivals().length > 0,
      send: (interfaceIDs) => {
        Object.assign(entry, { interfaceIDs, sent: true });
        for (const other of rivals().filter(({ sent }) => sent)) other.overlaps = entry.overlaps = true;
      },
      overlaps: () => entry.overlaps === true,
      giveUp: awaited.pass,
      end: () => {
        this.#entries.delete(entry);
        awaited.pass();
        ended.pass();
      },
    };
  }

  async drain(forced: AbortSignal): Promise<void> {
    const all = (moment: "awaited" | "ended"): Promise<void>[] =>
      [...this.#entries].map((each) => each[moment]);
    await settled(all("awaited"), LONGEST_TIMER_MS, forced);
    await settled(all("ended"), CLOSING_MS, forced);
  }
}
