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
  /** Returns the ends of the jobs that have claimed any of these interfaces already. */
  claim(interfaceIDs: readonly string[]): Promise<void>[];
  /** Nobody awaits the job any more, so `close()` does not wait long either. */
  giveUp(): void;
  end(): void;
}

interface Entry {
  readonly nodeName: string;
  readonly awaited: Promise<void>;
  readonly ended: Promise<void>;
  interfaceIDs: readonly string[];
}

/** Queues jobs, as two on one interface could not tell their statuses apart. Nodes may share an outlet. */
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
    return {
      turn: Promise.all(earlier.map((other) => other.awaited)),
      claim: (interfaceIDs) => {
        const ahead = [...this.#entries].filter((other) =>
          other.interfaceIDs.some((id) => interfaceIDs.includes(id)),
        );
        entry.interfaceIDs = interfaceIDs;
        return ahead.map((other) => other.ended);
      },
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
