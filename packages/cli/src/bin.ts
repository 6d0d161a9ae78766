#!/usr/bin/env node
import { exitWith, processSurroundings } from "@ccsg/command-line";
import { run } from "./run.js";

void run(process.argv.slice(2), processSurroundings()).then(exitWith);
