import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { createInterface } from "node:readline";

/** Asks tsserver, as an editor does, where the first `word` in a file is defined. Gives that file and line. */
export async function goToDefinition(file: string, word: string): Promise<{ file: string; text: string }> {
  const linesOf = (path: string): string[] => readFileSync(path, "utf8").split("\n");
  const line = linesOf(file).findIndex((text) => text.includes(word));
  const position = { file, line: line + 1, offset: linesOf(file)[line].indexOf(word) + 1 };
  const tsserver = resolve("node_modules/typescript/lib/tsserver.js");
  const server = spawn(process.execPath, [tsserver, "--disableAutomaticTypingAcquisition"]);
  try {
    for (const [seq, command] of ["open", "definition"].entries())
      server.stdin.write(`${JSON.stringify({ seq, type: "request", command, arguments: position })}\n`);
    for await (const text of createInterface(server.stdout)) {
      if (!text.includes('"command":"definition"')) continue;
      const [found] = JSON.parse(text).body;
      return { file: found.file, text: linesOf(found.file)[found.start.line - 1] };
    }
    throw new Error("tsserver ended without an answer.");
  } finally {
    server.kill();
  }
}
