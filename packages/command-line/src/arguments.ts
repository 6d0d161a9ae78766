// Catches mistakes in the arguments that commander would silently misread.

import { UsageError } from "@ccsg/runtime/basics";
import type { Command, Option } from "commander";

/**
 * Returns the text, or throws if it holds U+FFFD. Node puts that character in place of bytes that are not
 * UTF-8, and so does a package manager that passes them on.
 */
export function requireUtf8<Text extends string | undefined>(text: Text, origin: string): Text {
  if (!text?.includes("\uFFFD")) return text;
  // The error does not quote the text, which may be a secret.
  throw new UsageError(`${origin} is not valid UTF-8. Set the terminal, or save the script, as UTF-8.`);
}

const optionsOf = (command: Command | null): Option[] =>
  command ? [...command.options, ...optionsOf(command.parent)] : [];

function isFlag(text: string, options: readonly Option[]): boolean {
  const flags = ["--", "-h", "--help", ...options.flatMap(({ short, long }) => [short, long])];
  if (text.startsWith("--")) return flags.includes(text.split("=")[0]);
  return /^-./.test(text) && [...text.slice(1)].every((letter) => flags.includes(`-${letter}`));
}

/**
 * Checks the arguments, and returns them as commander should get them. It refuses a flag that stands where a
 * value belongs, which happens when a shell variable is empty. Any other value that starts with a dash is
 * joined to its flag, so that a parent command does not read it as one of its own flags.
 */
export function checkedArguments(program: Command, argv: readonly string[]): string[] {
  for (const [at, text] of argv.entries()) requireUtf8(text, `Argument ${at + 1}`);
  const [left, checked] = [[...argv], [] as string[]];
  const values: { flag: string; value: string }[] = [];
  let command = program;
  let hasOperands = false;
  while (left.length > 0 && left[0] !== "--") {
    const text = left.shift() as string;
    const options = optionsOf(command);
    const option = options.find(({ short, long }) => text === short || text === long);
    const value = option?.required ? left.shift() : undefined;
    if (value !== undefined) {
      values.push({ flag: option?.long ?? text, value });
      checked.push(...(option?.long && /^-./.test(value) ? [`${option.long}=${value}`] : [text, value]));
      continue;
    }
    checked.push(text);
    // Commander would print the version for a name such as -VPN, and end with status 0.
    const first = options.find(({ short }) => short === text.slice(0, 2));
    if (first && !first.required && !isFlag(text, options))
      throw new UsageError(`"${text}" is no flag of this command. A name that starts with - goes after --.`);
    if (/^-./.test(text)) continue;
    if (!hasOperands) {
      const named = command.commands.find((each) => each.name() === text);
      [command, hasOperands] = [named ?? command, !named];
    }
  }
  const slip = values.find(({ value }) => isFlag(value, optionsOf(command)));
  if (!slip) return [...checked, ...left];
  // The text after an equals sign may be a secret.
  const next = slip.value.replace(/=.*/s, "=…");
  throw new UsageError(
    `${slip.flag} needs a value, and is followed by the flag ${next}. Is a variable empty? If that is the value, write ${slip.flag}=${next}.`,
  );
}
