#!/usr/bin/env node
import { createRequire } from "node:module";
import { runCommand } from "@ccsg/command-line";
import { gatewayCommand } from "./command.js";

const { version } = createRequire(import.meta.url)("../package.json") as { version: string };

void runCommand(gatewayCommand().version(version));
