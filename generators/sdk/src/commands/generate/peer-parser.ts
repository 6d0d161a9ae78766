// wsdl-tsclient throws from inside a file callback, where its promise never hears of it, and it can hang.
// In a worker, either ends only the worker.

import { once } from "node:events";
import { createRequire } from "node:module";
import { Worker } from "node:worker_threads";
import type { Port } from "wsdl-tsclient/dist/src/models/parsed-wsdl.js";

const TIMEOUT_MS = 20_000;

/** As text, because a file of its own would lie elsewhere in each of the ways that the generator is built. */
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
  // It needs none of our loaders. An error that comes between two files has nobody to go to.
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
