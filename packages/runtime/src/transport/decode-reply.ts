import { Readable } from "node:stream";
import type { Operation } from "../descriptor.js";
import { interpret } from "./interpret.js";
import { readReply } from "./read-reply.js";
import { Secrets } from "./secrets.js";

/** The limit is higher than a transport's, because pseudonyms can make a stored reply longer than it came. */
const MAX_BYTES = 2 ** 30;

/**
 * Decodes a stored reply as a call would: it resolves to the result, or rejects with the fault or with why
 * the reply cannot be used.
 *
 * @internal
 */
export async function decodeReply(operation: Operation, status: number, xml: string): Promise<unknown> {
  const headers = new Map([["content-type", "text/xml; charset=utf-8"]]);
  const reply = await readReply(
    { status, headers: { get: (name) => headers.get(name) ?? null }, body: Readable.from(Buffer.from(xml)) },
    operation,
    { maxBytes: MAX_BYTES, keeps: "head", signal: new AbortController().signal },
  );
  const secrets = new Secrets([]);
  secrets.own.learn(operation);
  return interpret(reply, operation, secrets, false);
}
