import { expect, test } from "vitest";
import { simulated } from "../../test/simulated.js";
import { readPower } from "../index.js";

test("the calls that wait do not grow with the nodes, and the order is kept", async () => {
  const { api } = (await simulated()).cc;
  const nodes = Array.from({ length: 1000 }, (_, at) => ({ name: `n${at}` }));
  let [open, most] = [0, 0];
  async function getNodePower({ nodeName }) {
    most = Math.max(most, ++open);
    for (const _ of nodeName) await Promise.resolve();
    open--;
    return { powerInterfaceStatus: [] };
  }
  const powers = await readPower({ api, node: { getNodePower } }, nodes);
  expect([most, powers.map(({ nodeName }) => nodeName)]).toEqual([64, nodes.map(({ name }) => name)]);
});
