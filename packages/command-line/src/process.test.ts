import { Command } from "commander";
import { expect, onTestFinished, test, vi } from "vitest";
import { Interruption, runCommand, UsageError } from "./index.js";

test.each([
  [undefined, undefined, []],
  [new UsageError("Wrong."), 2, [["error: Wrong.\n"]]],
  [new Interruption("Stopped."), 130, [["error: Stopped.\n"]]],
])(
  "runCommand uses the process's arguments, stderr and exit code, after %s",
  async (error, exitCode, printed) => {
    const { argv } = process;
    const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
    onTestFinished(() => {
      write.mockRestore();
      Object.assign(process, { argv, exitCode: undefined });
    });
    process.argv = ["node", "script", "word"];
    const action = vi.fn(() => error && Promise.reject(error));
    await runCommand(new Command().argument("<word>").action(action));
    expect([action.mock.calls[0][0], process.exitCode, write.mock.calls]).toEqual([
      "word",
      exitCode,
      printed,
    ]);
  },
);
