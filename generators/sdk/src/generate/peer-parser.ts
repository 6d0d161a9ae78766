// wsdl-tsclient can hang, and it can throw inside a file callback without rejecting its promise. It runs in a
// worker, so that either failure ends only the worker.

import { once } from "node:events";
import { createRequire } from "node:module";
import { Worker } from "node:worker_threads";
import type { Port } from "wsdl-tsclient/dist/src/models/parsed-wsdl.js";

const TIMEOUT_MS = 20_000;

/** The worker's code. It is a string, because a file would have another path in each kind of build. */
const SCRIPT = `
const { parentPort, workerData } = require("node:worker_threads");
// Its log would go to the process's streams, with the WSDL's text as it is.
require(workerData.logger).Logger.disabled();
const { parseWsdl } = require(workerData.parser);
const options = { maxRecursiveDefinitionName: 64, modelNamePreffix: "", modelNameSuffix: "" };
parentPort.on("message", async (file) => parentPort.postMessage((await parseWsdl(file, options)).ports));
`;

function startWorker(): Worker {
  const { resolve } = createRequire(import.meta.url);
  const workerData = {
    parser: resolve("wsdl-tsclient/dist/src/parser.js"),
    logger: resolve("wsdl-tsclient/dist/src/utils/logger.js"),
  };
  // The worker needs none of our loaders. The listener ignores an error that comes while no file is being
  // read, which would otherwise end the process.
  return new Worker(SCRIPT, { eval: true, workerData, execArgv: [] }).on("error", () => {});
}

/** Has wsdl-tsclient read one file after another. */
export class PeerParser {
  #worker: Worker | undefined;

  async portsOf(file: string): Promise<Port[]> {
    this.#worker ??= startWorker();
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    try {
      this.#worker.postMessage(file);
      const [ports] = await once(this.#worker, "message", { signal });
      return ports;
    } catch (error) {
      await this.close();
      throw signal.aborted ? new Error("it did not finish") : error;
    }
  }

  async close(): Promise<void> {
    await this.#worker?.terminate();
    this.#worker = undefined;
  }
}
