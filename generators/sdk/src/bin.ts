#!/usr/bin/env node
import { runCommand } from "@ccsg/command-line";
import { compatCommand } from "./commands/compat/command.js";
import { generateCommand } from "./commands/generate/command.js";
import { openApiCommand } from "./commands/openapi/command.js";

void runCommand(
  generateCommand().enablePositionalOptions().addCommand(compatCommand()).addCommand(openApiCommand()),
);
