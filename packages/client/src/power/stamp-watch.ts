// A job that repeats the last operation, and is over before the first read, changes only the time stamp.

import type { PowerInterfaceStatus } from "@ccsg/node";

/** How long a stamp has to stand still after it has moved. */
export const SETTLE_MS = 3000;
/** Longer than a step of any clock that counts milliseconds. */
const FINE_GAP_MS = 50;
/** Reads within one second cannot show that a whole-second stamp stands still. */
const COARSE_GAP_MS = 1100;

/** The stamp of a finished success. Any other proves nothing. */
export function stampOf(status: PowerInterfaceStatus | undefined): number | undefined {
  const isSuccess = status?.successful === true && !status.inProgress;
  return isSuccess && status.timeStamp instanceof Date ? status.timeStamp.getTime() : undefined;
}

/** How far apart two reads must be to show that these stamps stand still. */
export const gapFor = (stamps: readonly number[]): number =>
  stamps.some((stamp) => stamp % 1000 === 0) ? COARSE_GAP_MS : FINE_GAP_MS;

/** Follows one interface's stamp, which stood still before the job was sent. */
export class StampWatch {
  #stamp: number;
  #movedAt: number | undefined;
  #isSpoilt = false;

  constructor(stamp: number) {
    this.#stamp = stamp;
  }

  /** The appliance gave `stamp` between `askedAfter` and now. Only one move, forward, is evidence. */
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
