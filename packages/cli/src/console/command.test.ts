import { chmodSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { ccsgOnSimulator } from "../../test/ccsg.js";

const { called, ccsgWith, file, folder, running, sim } = await ccsgOnSimulator();

const urlFor = (id) => `https://${sim.host}:443/CommandCenterWeb/connect.jsp?id=1000&sessionID=${id}`;

test("the browser gets the URL and no secret, and the session lasts until Ctrl-C", async () => {
  const BROWSER = file(
    "a browser",
    '#!/bin/sh\nprintf "%s|" "$@" "$CCSG_PASSWORD" > draft && /bin/mv draft opened\n',
  );
  chmodSync(BROWSER, 0o755);
  const ended = ccsgWith({ env: { BROWSER } })("console", "node-1");
  await vi.waitUntil(() => existsSync(join(folder, "opened")), { timeout: 120_000 });
  const [{ sessionID }] = called("getInterfaceURL");
  expect(readFileSync(join(folder, "opened"), "utf8")).toBe(`${urlFor(sessionID)}||`);
  expect(sim.appliance.sessions.has(sessionID)).toBe(true);
  running.kill("SIGINT");
  expect(await ended).toMatchObject({
    status: 130,
    out: "",
    err: expect.stringContaining("URL holds your session"),
  });
  expect(sim.appliance.sessions.has(sessionID)).toBe(false);
});

test.each([
  [["--print", "--interface", "kvm"], false],
  [[], true],
])("with %j and no browser, the URL is printed", async (args, warns) => {
  const ended = ccsgWith({ env: { BROWSER: join(folder, "missing") } })("console", "node-1", ...args);
  await running.printed("out", "\n");
  running.kill("SIGINT");
  const { out, err } = await ended;
  expect(out).toBe(`${urlFor(called("getInterfaceURL")[0].sessionID)}\n`);
  expect(err.includes("could not be started")).toBe(warns);
});
