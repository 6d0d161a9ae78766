import { selectNodes } from "@ccsg/client";
import { expect, test } from "vitest";
import { nodeWith, simulated } from "../../test/simulated.js";

const labels = (...texts) =>
  texts.map((text) => text.split("=")).map(([category, element]) => ({ category, element }));
const nodes = Object.entries({
  "db-1": ["Rack=R1", "Site=X"],
  db_1: ["Rack=R10", "Site=X"],
  "db*": ["Rack=R2", "Site=Y"],
  "web[1]": ["Rack=R2", "Site=X"],
}).map(([name, texts]) => ({ ...nodeWith(name), associations: labels(...texts) }));
const many = Array.from({ length: 20 }, (_, at) => `x${at}`);

test.each([
  [{ patterns: ["db_1", "web[1]", "db?1"] }, ["db_1", "web[1]", "db-1"], []],
  [{ patterns: ["db*"] }, ["db*"], []],
  [{ patterns: ["DB-1", "%"] }, [], ["DB-1", "%"]],
  [{ names: ["db?1", "*"] }, [], ["db?1", "*"]],
  [{ names: [...many, "db_1"] }, ["db_1"], many],
  [{ names: [] }, [], []],
  [{ names: [], categories: labels("Site=X") }, [], []],
  [{ categories: labels("Rack=R1") }, ["db-1"], []],
  [{ categories: labels("Rack=r1") }, [], []],
  [{ categories: labels("Rack=R1", "Rack=R2", "Site=X") }, ["db-1", "web[1]"], []],
  [{ patterns: ["d*"], categories: labels("Rack=R2") }, ["db*"], []],
])("%j gives %j", async (selection, names, unmatched) => {
  const found = await selectNodes((await simulated({ inventory: { nodes } })).cc, selection);
  expect([found.nodes.map(({ name }) => name), found.unmatched]).toEqual([names, unmatched]);
});
