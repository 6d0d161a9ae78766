#!/usr/bin/env node
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { addOverlayOption, type OverlayFlags, overlayFrom, runCommand, typedPath } from "@ccsg/command-line";
import { Command, InvalidArgumentError, Option } from "commander";
import { toPkcs12 } from "./certificates.js";
import { TIME_STAMPS } from "./outlets.js";
import { type SimulatorOptions, startSimulator } from "./server.js";

const PASSPHRASE = "simulated";

function wholeNumber(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number.");
}

async function simulate(options: SimulatorOptions): Promise<void> {
  const { host, port, wsdlPort, username, password, tls, appliance, close } = await startSimulator(options);
  const folder = mkdtempSync(join(tmpdir(), "ccsg-simulator-"));
  const [pfx, server] = [join(folder, "client.p12"), join(folder, "server.pem")];
  writeFileSync(pfx, toPkcs12(tls, PASSPHRASE));
  writeFileSync(server, tls.serverCertificate);
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  // `once` would not do: npm and pnpm pass on a Ctrl-C that the terminal has already delivered.
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, close);

  const settings = {
    HOST: host,
    PORT: port,
    WSDL_PORT: wsdlPort,
    PFX: pfx,
    PFX_PASSPHRASE: PASSPHRASE,
    SERVER_CERT: server,
    USER: username,
    PASSWORD: password,
  };
  const site = options.recording ? ` with the ${appliance.inventory.nodes.length} recorded nodes` : "";
  console.error(
    `Simulating API ${appliance.snapshot.apiVersion}${site} until Ctrl-C. Paste this into another terminal:`,
  );
  for (const [name, value] of Object.entries(settings))
    console.log(`export CCSG_${name}=${/^[\w./:-]+$/.test(`${value}`) ? value : `'${value}'`}`);
}

void runCommand(
  addOverlayOption(new Command("ccsg-simulate"))
    .description("Runs a stand-in for a CC-SG.")
    .option("--api-version <version>", "the bundled snapshot to serve (default: the newest)")
    .option("--snapshot <folder>", "a snapshot folder to serve")
    .addOption(
      new Option("--recording <folder>", "a folder from `ccsg record`: serves its WSDL and inventory")
        .argParser((text) => typedPath(text))
        .conflicts(["apiVersion", "snapshot", "nodes"]),
    )
    .option("--host <address>", "where to listen (default: 127.0.0.1)")
    .option("--port <port>", "the mutual-TLS port (default: a free one)", wholeNumber)
    .option("--wsdl-port <port>", "the plain WSDL port (default: a free one)", wholeNumber)
    .option("--nodes <count>", "the size of the inventory (default: 12)", wholeNumber)
    .option("--power-job-ms <ms>", "how long a power job takes (default: 500)", wholeNumber)
    .option("--power-start-ms <ms>", "how late a power job begins (default: 0)", wholeNumber)
    .option("--outlets-in-turn", "switch a job's outlets one after the other")
    .addOption(
      new Option("--time-stamps <style>", "those of power statuses (default: exact)").choices(TIME_STAMPS),
    )
    .action((flags: SimulatorOptions & OverlayFlags) => simulate({ ...flags, ...overlayFrom(flags) })),
);
