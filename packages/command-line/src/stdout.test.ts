import { Writable } from "node:stream";
import { Command } from "commander";
import { expect, test } from "vitest";
import { start } from "../../../tools/testing/commands/start.js";
import { runProgram } from "./index.js";

test.each([
  ["ENOSPC", [], 2],
  ["ENOSPC", ["--help"], 2],
  ["EPIPE", [], 0],
])("%s on a write that nobody awaits, with %j, gives status %i", async (code, args, status) => {
  const error = Object.assign(new Error(code), { code, syscall: "write" });
  const stdout = new Writable({ write: (_chunk, _encoding, done) => done(error) });
  const createProgram = () => new Command().action(() => void stdout.write("data"));
  const { ended } = start((...all) => runProgram(createProgram, ...all), args, { stdout });
  expect(await ended).toMatchObject({ status, err: status ? `error: ${code}\n` : "" });
});
