#!/usr/bin/env node
import { runCommand } from "./command-line/run.js";
import { compatCommand } from "./commands/compat.js";
import { generateCommand } from "./commands/generate.js";

void runCommand(generateCommand().enablePositionalOptions().addCommand(compatCommand()));
