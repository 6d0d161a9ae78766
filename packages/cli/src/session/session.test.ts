import { expect, onTestFinished, test } from "vitest";
import { ccsgOnSimulator } from "../../test/ccsg.js";

const { answers, ccsgWith, running, sim } = await ccsgOnSimulator();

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

/** Makes the sign-off hang, and resolves when one has come. */
function hangAtSignOff() {
  const signingOff = new Promise((resolve) => {
    answers.signOff = () => void resolve();
  });
  const { appliance } = sim;
  const { answer } = appliance;
  // The sign-off is carried out, and its reply never comes.
  appliance.answer = async (service, request) => {
    const reply = await answer.call(appliance, service, request);
    return request.body.includes("signOff") ? new Promise(() => {}) : reply;
  };
  onTestFinished(() => void Object.assign(appliance, { answer }));
  return signingOff;
}

test.each([false, true])(
  "Ctrl-C after Ctrl-C gives up a sign-off that hangs (as a process: %s)",
  async (asProcess) => {
    const signingOff = hangAtSignOff();
    const ended = ccsgWith({ asProcess })("console", "node-1", "--print", "--request-timeout", "3600");
    await running.printed("out", "\n");
    running.kill("SIGINT");
    await signingOff;
    // A second Ctrl-C that came at once would be taken for an echo of the first.
    setTimeout(running.kill, 300, "SIGINT");
    expect(await ended).toMatchObject({ status: 130, err: expect.stringMatching(/Signing off\.\n$/) });
  },
);

test("a second Ctrl-C ends the process although nobody reads its stderr", { tags: ["slow"] }, async () => {
  answers.getNodeByName = () => Array(2000).fill({ name: "x".repeat(500) });
  const signingOff = hangAtSignOff();
  const ended = ccsgWith({ asProcess: true })("nodes", "--debug", "--request-timeout", "3600");
  const { stderr, child, kill } = running;
  stderr.pause();
  child.on("exit", () => stderr.resume());
  await signingOff;
  const pressing = setInterval(kill, 300, "SIGINT");
  expect(await ended.finally(() => clearInterval(pressing))).toMatchObject({ status: 130 });
});
