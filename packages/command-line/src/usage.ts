import { type Argument, type Command, InvalidArgumentError, type Option } from "commander";

/**
 * Works as commander's `choices`, but in any letter case. The action gets the spelling that is listed.
 * @internal
 */
export function anyCase<Parameter extends Option | Argument>(
  parameter: Parameter,
  choices: readonly string[],
): Parameter {
  parameter.choices(choices);
  parameter.argParser((text: string) => {
    const choice = choices.find((each) => each.toLowerCase() === text.trim().toLowerCase());
    if (choice === undefined) throw new InvalidArgumentError(`Allowed choices are ${choices.join(", ")}.`);
    return choice;
  });
  return parameter;
}

/**
 * Ends a command's help with these command lines.
 * @internal
 */
export const withExamples = (command: Command, ...examples: string[]): Command =>
  command.addHelpText("after", `\nExamples:\n${examples.map((each) => `  ${each}`).join("\n")}`);
