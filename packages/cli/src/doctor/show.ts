import { Interruption } from "@ccsg/command-line";
import { messageOf, printable } from "@ccsg/runtime/toolkit";
import { ignoreClosedPipe, paint, write } from "../output/output.js";

const COLOURS = { ok: "green", warn: "yellow", FAIL: "red" } as const;

/** Resolves to whether later checks can go on. */
export async function show(level: keyof typeof COLOURS, check: string, text: string): Promise<boolean> {
  if (level === "FAIL") process.exitCode = 1;
  await write(`${paint(COLOURS[level], level.padEnd(4))}  ${check.padEnd(18)}  ${printable(text)}\n`).catch(
    ignoreClosedPipe,
  );
  return level !== "FAIL";
}

export const failed =
  (check: string) =>
  (error: unknown): Promise<boolean> =>
    error instanceof Interruption ? Promise.reject(error) : show("FAIL", check, messageOf(error));
