import { expect, test } from "vitest";
import { ccsgOnSimulator } from "../../test/ccsg.js";

const { ccsg, ccsgWith, sim } = await ccsgOnSimulator();

test("nodes and devices print a table or JSON, with flags before or after the command", async () => {
  expect((await ccsg("devices")).out).toMatch(/^NAME +TYPE +ADDRESS +FIRMWARE\ndevice-1 .* 192\.0\.2\.1 /);
  const { out } = await ccsgWith({ env: { CCSG_HOST: "" } })(
    "--host",
    sim.host,
    "nodes",
    "node-1?",
    "--json",
  );
  expect(JSON.parse(out).map(({ name }) => name)).toEqual(["node-10", "node-11", "node-12"]);
  expect(await ccsg("nodes", "none")).toEqual({ status: 0, out: "", err: 'No nodes match "none".\n' });
});
