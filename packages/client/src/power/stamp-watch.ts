// A job that repeats the last operation, and is over before the first read, changes only the time stamp.

import type { PowerInterfaceStatus } from "@ccsg/node";

/** How long a stamp has to stand still after it has moved. */
export const SETTLE_MS = 3000;
/** The gap between two reads for stamps with milliseconds. It is longer than a tick of any such clock. */
const FINE_GAP_MS = 50;
/**
 * The gap for whole-second stamps. Two reads within one second cannot show that such a stamp stands still.
 */
const COARSE_GAP_MS = 1100;

/** Returns the time stamp of a status that shows a finished success. Any other stamp proves nothing. */
export function stampOf(status: PowerInterfaceStatus | undefined): number | undefined {
  const isSuccess = status?.successful === true && !status.inProgress;
  return isSuccess && status.timeStamp instanceof Date ? status.timeStamp.getTime() : undefined;
}

/**
 * How far apart two reads must be to show that these stamps stand still. Before it sends a job that repeats
 * the last success, the client reads twice: 50 ms apart, or 1.1 s if a stamp is a whole second.
 */
export const gapFor = (stamps: readonly number[]): number =>
  stamps.some((stamp) => stamp % 1000 === 0) ? COARSE_GAP_MS : FINE_GAP_MS;

/**
 * Watches one interface's time stamp, which stood still before the job was sent. The job has succeeded if the
 * stamp moves forward once, and then stands still for `SETTLE_MS`.
 */
export class StampWatch {
  #stamp: number;
  #movedAt: number | undefined;
  #isSpoilt = false;

  constructor(stamp: number) {
    this.#stamp = stamp;
  }

  /**
   * Takes in a stamp that the appliance gave between `askedAfter` and this moment. A missing stamp, a move
   * backwards or a second move spoils the evidence for good.
   */
  see(stamp: number | undefined, askedAfter: number): "moved" | "settled" | undefined {
    if (stamp === undefined || stamp < this.#stamp || (stamp > this.#stamp && this.#movedAt !== undefined))
      this.#isSpoilt = true;
    if (this.#isSpoilt || stamp === undefined) return undefined;
    if (stamp > this.#stamp) {
      [this.#stamp, this.#movedAt] = [stamp, Date.now()];
      return "moved";
    }
    return this.#movedAt !== undefined && askedAfter - this.#movedAt >= SETTLE_MS ? "settled" : undefined;
  }
}
