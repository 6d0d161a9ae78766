import { expect, test } from "vitest";
import { finish, simulated } from "../../test/simulated.js";

test("stopSignal keeps a call that waits from being sent, and leaves one that has been sent alone", async () => {
  const { cc, appliance, sent } = await simulated({}, { concurrency: 1 });
  appliance.inject({ operation: "renameNode", delayMs: 1000 });
  const stop = new AbortController();
  const renames = ["node-1", "node-2"].map((currentNodeName) =>
    cc
      .call("node", "renameNode", { currentNodeName, newNodeName: "new" }, { stopSignal: stop.signal })
      .catch(({ kind }) => kind),
  );
  setTimeout(() => stop.abort(), 500);
  expect([await finish(Promise.all(renames)), sent("renameNode").length]).toEqual([[true, "aborted"], 1]);
});
