import { Command } from "commander";
import { expect, onTestFinished, test, vi } from "vitest";
import { start } from "../../../tools/testing/commands/start.js";
import { addConnectionOptions, runCommand, runProgram } from "./index.js";

/** Runs a small program on `args`. In the result, `got` is what the action was given, if it ran. */
async function parse(args, env = {}) {
  const seen = {};
  function createProgram({ surroundings }) {
    const program = addConnectionOptions(new Command(), surroundings).version("1.0.0");
    program
      .command("off [node...]")
      .option("--reason <text>")
      .option("-y, --yes")
      .option("--dry-run")
      .action((nodes, flags) => void Object.assign(seen, { got: { nodes, ...flags } }));
    return program;
  }
  return Object.assign(seen, await start((...all) => runProgram(createProgram, ...all), args, { env }).ended);
}

test.each([
  ["off", "a", "--reason", "--dry-run"],
  ["off", "a", "--reason", "-y"],
  ["off", "a", "--reason", "-yV"],
  ["off", "a", "--reason", "--help"],
  ["off", "--reason", "--", "-a"],
  ["off", "a", "--reason", "--host", "lab"],
  ["off", "a", "--reason", "--proxy=http://jump:hunter@host"],
  ["off", "a", "--user", "--dry-run"],
  ["--user", "--dry-run", "off", "a"],
])("a flag in place of a value is refused: %s %s %s %s", async (...args) => {
  const result = await parse(args);
  expect(result).toEqual({ status: 2, out: "", err: expect.stringMatching(/needs a value.*write --\w+=-/) });
  expect(result.err).not.toContain("hunter");
});

test.each([
  [["--reason", "-VPN down"], "-VPN down"],
  [["--reason=--dry-run"], "--dry-run"],
  [["--reason", "--- urgent ---"], "--- urgent ---"],
  [["--reason", "-"], "-"],
  [["--reason", ""], ""],
  [["--reason", "off"], "off"],
])("%j is a reason", async (args, reason) => {
  expect((await parse(["off", ...args, "a", "-y"])).got).toMatchObject({ nodes: ["a"], reason, yes: true });
});

test("a name that starts like -V is no request for the version, and goes after --", async () => {
  expect(await parse(["off", "-VPN"])).toEqual({
    status: 2,
    out: "",
    err: expect.stringContaining("after --"),
  });
  expect((await parse(["off", "--", "-VPN", "--reason", "-y"])).got.nodes).toEqual([
    "-VPN",
    "--reason",
    "-y",
  ]);
  expect((await parse(["-V"])).out).toBe("1.0.0\n");
});

test("text that was not UTF-8 is refused, and not quoted", async () => {
  const refusal = (origin) => ({
    status: 2,
    out: "",
    err: expect.stringMatching(`^error: ${origin} is not valid UTF-8[^\uFFFD]*$`),
  });
  expect(await parse(["off", "--reason", "St\uFFFDrung"])).toEqual(refusal("Argument 3"));
  expect(await parse(["off"], { CCSG_USER: "j\uFFFDrg" })).toEqual(refusal("CCSG_USER"));
});

test("a program on the process's own arguments is guarded too", async () => {
  const { argv, exitCode } = process;
  onTestFinished(() => {
    Object.assign(process, { argv, exitCode });
    vi.restoreAllMocks();
  });
  vi.spyOn(process.stderr, "write").mockReturnValue(true);
  process.argv = ["node", "release", "--registry", "--dry-run"];
  const action = vi.fn();
  await runCommand(new Command().option("--registry <url>").option("--dry-run").action(action));
  expect([process.exitCode, action.mock.calls]).toEqual([2, []]);
});
