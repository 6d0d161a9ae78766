import { expect, test } from "vitest";
import { suggestNames } from "./stub.js";

const listed = [
  { name: "sessionID", type: "string" },
  { name: "node", type: "boolean" },
  { name: "count", type: "int" },
  { name: "type", type: "string" },
];

test.each([
  ["put in between", "string int boolean int string", "sessionID p1 node count type"],
  ["in another order", "string string int boolean", "sessionID type count node"],
  ["of another type", "string boolean long string", "sessionID node count type"],
  ["left out", "string int string", "sessionID count type"],
])("names are guessed for a parameter that is %s", (_, types, names) => {
  const parameters = types.split(" ").map((type, at) => ({ type, field: { name: `p${at}`, type } }));
  expect(
    Object.values(suggestNames(parameters, listed))
      .map(({ name }) => name)
      .join(" "),
  ).toBe(names);
});
