#!/usr/bin/env node
import { exitWith, listenFor, processSurroundings } from "@ccsg/command-line";
import { run } from "./run.js";
import { ECHO_MS } from "./shutdown.js";

// A SIGTERM to `pnpm gateway` ends only the shell that pnpm has put between itself and this process.
if (process.env.npm_lifecycle_event === "gateway") {
  const shell = process.ppid;
  setInterval(() => process.ppid === shell || process.emit("SIGTERM"), 500).unref();
}

void run(process.argv.slice(2), processSurroundings()).then((status) => {
  // An idle gateway closes before the echo of its Ctrl-C arrives. That echo must not change the exit status.
  const ignore = (): void => {};
  setTimeout(listenFor(process, { SIGINT: ignore, SIGTERM: ignore, SIGHUP: ignore }), ECHO_MS).unref();
  exitWith(status);
});
