import { expect, test } from "vitest";
import { gatewayCommand } from "./command.js";

const run = (flags) =>
  gatewayCommand()
    .exitOverride()
    .configureOutput({ writeErr() {} })
    .parseAsync(flags.split(" "), { from: "user" });

test.each([
  ["--listen 8480", "Give HOST:PORT"],
  ["--listen 127.0.0.1:65536", "Give HOST:PORT"],
  ["--listen-cert gateway.pem", "together"],
  ["--allow-host https://gateway.example", "without a scheme"],
  ["--max-users 0", "from 1"],
  ["--user admin", "each caller gives their own"],
])("%s is refused", async (flags, words) => {
  await expect(run(flags)).rejects.toThrow(words);
});
