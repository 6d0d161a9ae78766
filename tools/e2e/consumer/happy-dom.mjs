import { connect } from "@ccsg/client";
import { createAppliance, startSimulator } from "@ccsg/simulator";
import { simulatorHandlers } from "@ccsg/simulator/msw";
import { setupServer } from "msw/node";
import { expect, onTestFinished, test } from "vitest";

async function expectPower(options) {
  const cc = await connect({ username: "admin", password: "simulated", pollMs: 10, ...options });
  expect(await cc.tryPower("node-1", "power off")).toMatchObject({ outcome: "succeeded" });
  await cc.close();
}

test("against a server", async () => {
  expect(document.body).toBeDefined();
  const { host, port, tls, close } = await startSimulator({ powerJobMs: 10 });
  onTestFinished(close);
  await expectPower({ host, port, tls, http: "node" });
  await expect(expectPower({ host, port, tls })).rejects.toThrow('http: "node"');
});

test("against msw", async () => {
  const mocks = setupServer(...simulatorHandlers(await createAppliance({ powerJobMs: 10 })));
  mocks.listen({ onUnhandledRequest: "error" });
  onTestFinished(() => mocks.close());
  await expectPower({ host: "127.0.0.1" });
});
