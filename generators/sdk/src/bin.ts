#!/usr/bin/env node
import { runCommand } from "@ccsg/command-line";
import { compatCommand } from "./commands/compat.js";
import { generateCommand } from "./commands/generate.js";
import { openApiCommand } from "./commands/openapi.js";

void runCommand(
  generateCommand().enablePositionalOptions().addCommand(compatCommand()).addCommand(openApiCommand()),
);
