import { buffer } from "node:stream/consumers";
import { UsageError } from "@ccsg/command-line";
import { decodeBytes, detectCharset, messageOf } from "@ccsg/runtime/toolkit";

export async function readStdin(): Promise<string> {
  const bytes = await buffer(process.stdin);
  try {
    return decodeBytes(bytes, detectCharset(bytes));
  } catch (error) {
    throw new UsageError(`The input cannot be read because ${messageOf(error)}.`);
  }
}
