import { FAILED, Interruption } from "@ccsg/command-line";
import { messageOf, printable } from "@ccsg/runtime/toolkit";
import type { Context } from "../context.js";
import { ignoreClosedPipe } from "../output/output.js";

const COLOURS = { ok: "green", warn: "yellow", FAIL: "red" } as const;

/** Prints one finding, and resolves to whether later checks can go on. */
export type Show = (level: keyof typeof COLOURS, check: string, text: string) => Promise<boolean>;

export const showIn =
  ({ output, setStatus }: Context): Show =>
  async (level, check, text) => {
    if (level === "FAIL") setStatus(FAILED);
    const line = `${output.paint(COLOURS[level], level.padEnd(4))}  ${check.padEnd(18)}  ${printable(text)}\n`;
    await output.write(line).catch(ignoreClosedPipe);
    return level !== "FAIL";
  };

export const failed =
  (show: Show, check: string) =>
  (error: unknown): Promise<boolean> =>
    error instanceof Interruption ? Promise.reject(error) : show("FAIL", check, messageOf(error));
