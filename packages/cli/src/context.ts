import type { Invocation } from "@ccsg/command-line";
import type { Output } from "./output/output.js";

/** What every command is given. Each run has its own. */
export interface Context extends Invocation {
  readonly output: Output;
}
