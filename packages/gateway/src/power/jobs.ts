// POST /v1/power and GET /v1/power/{id}

import type { IncomingMessage } from "node:http";
import type { Limits } from "../limits.js";
import type { Log } from "../log.js";
import { Problem } from "../problem.js";
import { ExpiringStore } from "../retries/expiring-store.js";
import type { Writes } from "../retries/writes.js";
import { type Exchange, inputOf, jsonResponse, toJson } from "../routes/exchange.js";
import { Turns } from "../turns.js";
import { GatewayPowerJob, type JobContext, type PowerRequest } from "./job.js";

const prefersAsync = ({ headersDistinct }: IncomingMessage): boolean =>
  (headersDistinct.prefer ?? []).some((header) => /(^|,)\s*respond-async\s*([,;]|$)/i.test(header));

/** Returns the fields that make two requests the same job. `timeoutMs` is not one of them. */
const identityOf = ({
  timeoutMs: _,
  interfaceIDs,
  sequenceInterval = 0,
  ...request
}: PowerRequest): Omit<PowerRequest, "timeoutMs"> => ({
  ...request,
  sequenceInterval,
  interfaceIDs: interfaceIDs && [...new Set(interfaceIDs)].sort(),
});

export class PowerJobs {
  readonly #writes: Writes;
  readonly #jobs: ExpiringStore<GatewayPowerJob>;
  readonly #context: JobContext;

  constructor(writes: Writes, limits: Limits, basePath: string, log: Log) {
    this.#writes = writes;
    this.#jobs = new ExpiringStore(limits.keptMs, limits.maxKept);
    this.#context = { turns: new Turns(), basePath, log };
  }

  async run(exchange: Exchange): Promise<Response> {
    const { route, user, json, incoming, facts } = exchange;
    const given = Object.entries(inputOf(route.operation.request, json)).filter(
      ([, value]) => value !== null,
    );
    const request = Object.fromEntries(given) as unknown as PowerRequest;
    const isAsync = prefersAsync(incoming);
    Object.assign(facts, { node: request.nodeName, operation: request.operation });
    const start = (): GatewayPowerJob => {
      const started = new GatewayPowerJob(exchange, request, this.#context);
      this.#jobs.set(user.login.name, started.status.id, started);
      if (isAsync) user.keepFor(started.ended);
      return started;
    };
    const { status, reply } = this.#writes.once(exchange, start, identityOf(request));
    facts.job = status.id;
    if (!isAsync) return jsonResponse(await reply);
    return jsonResponse(toJson(status), 202, {
      location: status.address,
      "preference-applied": "respond-async",
    });
  }

  /** Answers with a job's status. Another user's job gets the same 404 as one that does not exist. */
  show(owner: string, id: string): Response {
    const job = this.#jobs.get(owner, id);
    if (job) return jsonResponse(toJson(job.status));
    throw new Problem(
      404,
      "unsupported",
      "You have no power job with this ID. A restart of the gateway forgets them.",
    );
  }
}
