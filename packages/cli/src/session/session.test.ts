import { expect, test } from "vitest";
import { ccsgWith, sim } from "../../test/ccsg.js";

test("a remote user is signed off with their module, and told if it is lacking", async () => {
  const { inventory, sessions } = sim.appliance;
  inventory.users.push({ name: "bob@AD", password: "remote", groups: [] });
  const bob = { CCSG_USER: "bob", CCSG_PASSWORD: "remote" };
  expect(await ccsgWith({ env: bob })("nodes", "--remote-module", "AD")).toMatchObject({
    status: 0,
    err: "",
  });
  await ccsgWith({ env: { ...bob, CCSG_REMOTE_MODULE: "AD" } })("nodes");
  expect(sessions.size).toBe(0);
  expect((await ccsgWith({ env: bob })("nodes")).err).toContain("--remote-module");
});
