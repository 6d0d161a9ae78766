import { FAILED, Interruption } from "@ccsg/command-line";
import { messageOf, printable } from "@ccsg/runtime/toolkit";
import { type Finding, LOCAL_OVERLAY } from "@ccsg/snapshots";
import type { Context } from "../context.js";
import { toJson } from "../output/json.js";
import { ignoreClosedPipe } from "../output/output.js";

const COLOURS = { ok: "green", skip: undefined, warn: "yellow", FAIL: "red" } as const;

/** Reports one check, and resolves to whether later checks can go on. */
export type Show = (level: keyof typeof COLOURS, check: string, text: string) => Promise<boolean>;

/** What is printed after the checks. */
export interface Appendix {
  readonly survey?: readonly Finding[];
  /** The text of an overlay that may mend what cannot work. */
  readonly overlay?: string;
}

export interface Printer {
  readonly show: Show;
  finish(appendix: Appendix): Promise<void>;
}

const OVERLAY_ADVICE = [
  "",
  `Merge this into wsdl/${LOCAL_OVERLAY}, or into a file for --overlay. The names are guessed from the`,
  "types: check each against the appliance's programming guide before you switch anything.",
];

/** Makes the doctor's printer. Text is printed check by check, and JSON as one document at the end. */
export function printerFor({ output, setStatus }: Context, asJson: boolean): Printer {
  const checks: { level: string; check: string; text: string }[] = [];
  const write = (text: string): Promise<void> => output.write(text).catch(ignoreClosedPipe);
  return {
    async show(level, check, text) {
      if (level === "FAIL") setStatus(FAILED);
      checks.push({ level: level.toLowerCase(), check, text });
      const [colour, label] = [COLOURS[level], level.padEnd(4)];
      if (!asJson)
        await write(
          `${colour ? output.paint(colour, label) : label}  ${check.padEnd(18)}  ${printable(text)}\n`,
        );
      return level !== "FAIL";
    },
    async finish({ survey = [], overlay }) {
      const ok = checks.every(({ level }) => level !== "fail");
      if (asJson) await write(toJson({ ok, checks, survey, overlay: overlay && JSON.parse(overlay) }, 2));
      else if (overlay)
        await write(`${[...OVERLAY_ADVICE, ...overlay.split("\n")].map(printable).join("\n")}\n`);
    },
  };
}

export const failed =
  (show: Show, check: string) =>
  (error: unknown): Promise<boolean> =>
    error instanceof Interruption ? Promise.reject(error) : show("FAIL", check, messageOf(error));
