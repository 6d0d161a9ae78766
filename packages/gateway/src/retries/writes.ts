// Keeps a caller's retry from sending a write again.

import { createHmac, randomBytes, randomUUID } from "node:crypto";
import type { IncomingMessage } from "node:http";
import { jsonValue } from "@ccsg/runtime/json";
import { isBag } from "@ccsg/runtime/toolkit";
import type { Limits } from "../limits.js";
import { Problem } from "../problem.js";
import type { Exchange } from "../routes/exchange.js";
import { Kept } from "./kept.js";
import type { Work } from "./work.js";

/** The key for the digests of requests. It is secret because a body may hold a password. */
const SECRET = randomBytes(32);

interface Entry {
  readonly request: string;
  readonly work: Work;
  /** The node of a power request. */
  readonly node?: unknown;
  readonly endedAt: number | undefined;
}

const entryFor = (request: string, work: Work, node?: unknown): Entry => ({
  request,
  work,
  node,
  get endedAt() {
    return work.endedAt;
  },
});

/**
 * Returns a request's digest. Spacing, the order of keys, and null versus a missing field do not change it.
 */
function digestOf({ route, query }: Exchange, input: unknown): string {
  const text = JSON.stringify([route.path, String(query), input], (key, given) => {
    const value = jsonValue(key, given);
    if (!isBag(value)) return value;
    const entries = Object.entries(value).filter(([, each]) => each !== null);
    return Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
  });
  return createHmac("sha256", SECRET).update(text).digest("base64");
}

/** Reads the Idempotency-Key. The IETF draft puts it in quotes and most clients do not, so both are taken. */
function keyOf({ headersDistinct }: IncomingMessage): string | undefined {
  const [given, ...others] = headersDistinct["idempotency-key"] ?? [];
  if (given === undefined) return undefined;
  const key = /^"((?:[^"\\]|\\["\\])*)"$/.exec(given)?.[1]?.replace(/\\(.)/g, "$1") ?? given;
  if (others.length === 0 && /^[ -~]{1,255}$/.test(key)) return key;
  throw new Problem(400, "validation", "Give one Idempotency-Key, of 1 to 255 printable ASCII characters.");
}

function refusalToRepeat({ address }: Work, why: string): Problem {
  const where = address ? `See ${address}` : "Check the node's power status";
  const detail = `${why}, so it was not sent again. ${where}. To switch again, give a new Idempotency-Key.`;
  return new Problem(409, "repeat", detail, {
    members: { job: address },
    headers: address ? { location: address } : {},
  });
}

export class Writes {
  readonly #limits: Limits;
  readonly #byKey: Kept<Entry>;
  readonly #powerRequests: Kept<Entry>;
  readonly #running = new Set<Promise<void>>();

  constructor(limits: Limits) {
    this.#limits = limits;
    this.#byKey = new Kept(limits.keptMs, limits.maxKept);
    this.#powerRequests = new Kept(limits.repeatMs, limits.maxKept);
  }

  /**
   * Returns the work that answers this request: the earlier work if it is a repeat, or else what `start`
   * makes. `job` is what a power request asks for, which identifies a repeat even without a key.
   */
  once<Started extends Work>(
    exchange: Exchange,
    start: () => Started,
    job?: { readonly nodeName?: unknown },
  ): Started {
    const owner = exchange.user.login.name;
    const key = keyOf(exchange.incoming);
    const request = key === undefined ? "" : digestOf(exchange, exchange.json);
    const power = job && digestOf(exchange, job);
    const earlier =
      key === undefined ? power && this.#identicalTo(owner, power) : this.#keptFor(owner, key, request);
    if (earlier) {
      earlier.wait.join(exchange.hungUp);
      // The same digest means the same route.
      return earlier as Started;
    }

    const [work, id] = [start(), randomUUID()];
    if (key !== undefined) this.#byKey.set(owner, key, entryFor(request, work));
    if (power) this.#powerRequests.set(owner, id, entryFor(power, work, job?.nodeName));
    this.#running.add(work.ended);
    void work.ended.then(() => {
      this.#running.delete(work.ended);
      if (work.isVoid) this.#powerRequests.delete(owner, id);
      if (key === undefined) return;
      if (work.isVoid) this.#byKey.delete(owner, key);
      else this.#trimReplies(owner);
    });
    return work;
  }

  /** Resolves when all writes in progress have ended, including those that no request waits for. */
  async drain(): Promise<void> {
    await Promise.all(this.#running);
  }

  #keptFor(owner: string, key: string, request: string): Work | undefined {
    const kept = this.#byKey.get(owner, key);
    if (!kept || kept.request === request) return kept?.work;
    throw new Problem(422, "repeat", "This Idempotency-Key belongs to another request. Nothing was sent.");
  }

  #identicalTo(owner: string, request: string): Work | undefined {
    const all = this.#powerRequests.all(owner);
    const same = all.filter((entry) => entry.request === request);
    const running = same.findLast(({ endedAt }) => endedAt === undefined);
    const last = same.at(-1)?.work;
    if (!running && last?.isInDoubt)
      throw refusalToRepeat(
        last,
        "The same request has just ended, and its answer was unknown or never delivered",
      );
    // After "on, off, on", joining the first job would report success for a node that ends up off.
    if (running && all.findLast(({ node }) => node === running.node) !== running)
      throw refusalToRepeat(
        running.work,
        "The same request has not ended, and you have since asked for another job on its node",
      );
    return running?.work;
  }

  /** Drops a user's oldest replies until the rest fit the limit. Their keys are kept. */
  #trimReplies(owner: string): void {
    let room = this.#limits.maxKeptText;
    for (const { work } of this.#byKey.all(owner).reverse()) {
      room -= work.size;
      if (room < 0 && work.size > 0) work.forgetReply();
    }
  }
}
