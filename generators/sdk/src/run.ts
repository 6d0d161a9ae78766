import { type Invocation, runProgram, type Surroundings } from "@ccsg/command-line";
import type { Command } from "commander";
import { compatCommand } from "./commands/compat.js";
import { generateCommand } from "./commands/generate.js";
import { openApiCommand } from "./commands/openapi.js";

const createProgram = (invocation: Invocation): Command =>
  generateCommand(invocation)
    .enablePositionalOptions()
    .addCommand(compatCommand(invocation))
    .addCommand(openApiCommand(invocation));

/** Runs `ccsg-gen` with the arguments after its name, and resolves to the exit status. */
export const run = (argv: readonly string[], surroundings: Surroundings): Promise<number> =>
  runProgram(createProgram, argv, surroundings);
