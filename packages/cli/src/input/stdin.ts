import { buffer } from "node:stream/consumers";
import { type Surroundings, UsageError } from "@ccsg/command-line";
import { decodeBytes, detectCharset, messageOf } from "@ccsg/runtime/toolkit";

export async function readStdin({ stdin }: Surroundings): Promise<string> {
  const bytes = await buffer(stdin);
  try {
    return decodeBytes(bytes, detectCharset(bytes));
  } catch (error) {
    throw new UsageError(`The input cannot be read because ${messageOf(error)}.`);
  }
}
