// Keeps a caller's retry from sending a write again.

import { createHmac, randomBytes, randomUUID } from "node:crypto";
import type { IncomingMessage } from "node:http";
import { jsonValue } from "@ccsg/runtime/json";
import { isBag } from "@ccsg/runtime/toolkit";
import type { Limits } from "../limits.js";
import { Problem } from "../problem.js";
import type { Exchange } from "../routes/exchange.js";
import { ExpiringStore } from "./expiring-store.js";
import type { SharedWrite } from "./shared-write.js";

/** The key for the digests of requests. It is secret because a body may hold a password. */
const SECRET = randomBytes(32);

interface Entry {
  /** The digest of the request. */
  readonly request: string;
  readonly write: SharedWrite;
  /** The name of the node, if it is a power request. */
  readonly node?: unknown;
  readonly endedAt: number | undefined;
}

const entryFor = (request: string, write: SharedWrite, node?: unknown): Entry => ({
  request,
  write,
  node,
  get endedAt() {
    return write.endedAt;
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

function refusalToRepeat({ address }: SharedWrite, why: string): Problem {
  const where = address ? `See ${address}` : "Check the node's power status";
  const detail = `${why}, so it was not sent again. ${where}. To switch again, give a new Idempotency-Key.`;
  return new Problem(409, "repeat", detail, {
    members: { job: address },
    headers: address ? { location: address } : {},
  });
}

export class Writes {
  readonly #limits: Limits;
  readonly #byKey: ExpiringStore<Entry>;
  readonly #powerRequests: ExpiringStore<Entry>;
  readonly #running = new Set<Promise<void>>();

  constructor(limits: Limits) {
    this.#limits = limits;
    this.#byKey = new ExpiringStore(limits.keptMs, limits.maxKept);
    this.#powerRequests = new ExpiringStore(limits.repeatMs, limits.maxKept);
  }

  /**
   * Returns the earlier write if this request repeats one, and otherwise calls `start`. A repeat has the same
   * Idempotency-Key. Without a key, a power request joins a running one that has the same `job`. It is
   * refused if that one has just ended in doubt.
   */
  once<Started extends SharedWrite>(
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
      earlier.pending.join(exchange.hungUp);
      // The digest covers the route, so the earlier write is of the same class.
      return earlier as Started;
    }

    const [write, id] = [start(), randomUUID()];
    if (key !== undefined) this.#byKey.set(owner, key, entryFor(request, write));
    if (power) this.#powerRequests.set(owner, id, entryFor(power, write, job?.nodeName));
    this.#running.add(write.ended);
    void write.ended.then(() => {
      this.#running.delete(write.ended);
      if (write.mayBeRetried) this.#powerRequests.delete(owner, id);
      if (key === undefined) return;
      if (write.mayBeRetried) this.#byKey.delete(owner, key);
      else this.#trimReplies(owner);
    });
    return write;
  }

  /** Resolves when all writes in progress have ended, including those that no request waits for. */
  async drain(): Promise<void> {
    await Promise.all(this.#running);
  }

  #keptFor(owner: string, key: string, request: string): SharedWrite | undefined {
    const kept = this.#byKey.get(owner, key);
    if (!kept || kept.request === request) return kept?.write;
    throw new Problem(422, "repeat", "This Idempotency-Key belongs to another request. Nothing was sent.");
  }

  /**
   * Finds the running power request that this one can join. It throws if sending it again would be unsafe.
   */
  #identicalTo(owner: string, request: string): SharedWrite | undefined {
    const all = this.#powerRequests.all(owner);
    const same = all.filter((entry) => entry.request === request);
    const running = same.findLast(({ endedAt }) => endedAt === undefined);
    const last = same.at(-1)?.write;
    if (!running && last?.isInDoubt)
      throw refusalToRepeat(
        last,
        "The same request has just ended, and its answer was unknown or never delivered",
      );
    // After "on, off, on", joining the first job would report success for a node that ends up off.
    if (running && all.findLast(({ node }) => node === running.node) !== running)
      throw refusalToRepeat(
        running.write,
        "The same request has not ended, and you have since asked for another job on its node",
      );
    return running?.write;
  }

  /** Forgets a user's oldest replies until the rest fit the limit. Their keys still prevent a second send. */
  #trimReplies(owner: string): void {
    let room = this.#limits.maxKeptText;
    for (const { write } of this.#byKey.all(owner).reverse()) {
      room -= write.size;
      if (room < 0 && write.size > 0) write.forgetReply();
    }
  }
}
