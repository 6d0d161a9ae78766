import { expect, test } from "vitest";
import { folderWith } from "../folders.js";
import { typeErrors } from "./tsc.js";

test("an example fails once a function that it calls takes other arguments", { tags: ["slow"] }, () => {
  const library = folderWith({
    "index.mts": "export const greet = (name: string, times: number) => name.repeat(times);",
  });
  const examples = [{ name: "old.ts", text: 'import { greet } from "library";\ngreet("you");\n' }];
  expect(typeErrors(examples, [["library", `${library}/index.mts`]], { types: [] })).toMatch(
    /^[^\n]*old\.ts\(2,1\): error TS2554[^\n]*\n$/,
  );
});
