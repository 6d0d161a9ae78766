import { start } from "../../../tools/testing/commands/start.js";
import { run } from "../src/run.js";

/** Runs `ccsg-gen` to its end. */
export const gen = (args, env = {}, cwd = undefined) => start(run, args, { env, cwd }).ended;
