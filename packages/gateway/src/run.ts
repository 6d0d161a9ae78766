import { createRequire } from "node:module";
import { runProgram, type Surroundings } from "@ccsg/command-line";
import { gatewayCommand } from "./command.js";

/** Runs `ccsg-gateway` with the arguments after its name. It resolves to the exit status once a signal has ended it. */
export function run(argv: readonly string[], surroundings: Surroundings): Promise<number> {
  const { version } = createRequire(import.meta.url)("../package.json") as { version: string };
  return runProgram((invocation) => gatewayCommand(invocation).version(version), argv, surroundings);
}
