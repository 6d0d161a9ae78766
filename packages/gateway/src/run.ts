import { createRequire } from "node:module";
import { runProgram, type Surroundings } from "@ccsg/command-line";
import { gatewayCommand } from "./command.js";

/**
 * Runs `ccsg-gateway` with the arguments after its name. It serves until a signal stops it, and then resolves
 * to the exit status.
 */
export function run(argv: readonly string[], surroundings: Surroundings): Promise<number> {
  const { version } = createRequire(import.meta.url)("../package.json") as { version: string };
  return runProgram((invocation) => gatewayCommand(invocation).version(version), argv, surroundings);
}
