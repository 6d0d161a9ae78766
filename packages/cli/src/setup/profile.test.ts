import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ccsgOnSimulator } from "../../test/ccsg.js";

const { called, ccsgWith, folder, sim } = await ccsgOnSimulator();

const UNSET = ["HOST", "PORT", "USER", "PASSWORD", "CERT", "KEY", "SERVER_CERT"].map((name) => [
  `CCSG_${name}`,
  undefined,
]);
const ccsg = ccsgWith({
  env: { ...Object.fromEntries(UNSET), CCSG_PROFILE: "lab", HOME: folder, SECRET: sim.password },
});

test("a profile is saved, used, listed and removed, and no secret is stored or shown", async () => {
  const saved = await ccsg(
    ...["profile", "SAVE", "lab", "--host", `https://${sim.host}:${sim.port}/`, "--user", sim.username],
    ...["--cert", "cert", "--key=~/key", "--server-cert", "server", "--password-command", 'echo "$SECRET"'],
  );
  expect(saved.status).toBe(0);
  expect(readFileSync(join(folder, "ccsg/profiles.json"), "utf8")).not.toContain(sim.password);

  const { status, out, err } = await ccsg("report", "--user", "ann", "--debug", "--request-timeout", "120");
  expect([status, out]).toEqual([0, expect.stringMatching(/^TIME/)]);
  expect(called("runReport")).toMatchObject([{ userName: "ann" }]);
  expect(err).toMatch(/^> auth\.signOn\n.*>admin<[\s\S]*^< logging\.runReport$/m);
  expect(err).not.toContain(sim.password);
  expect(err).not.toContain(called("runReport")[0].sessionID);

  expect((await ccsg("profile", "list")).out).toContain(
    `--port ${sim.port} --cert ${join(folder, "cert")} --key ${join(folder, "key")}`,
  );
  await ccsg("profile", "remove", "lab");
  expect(await ccsg("nodes")).toMatchObject({ status: 2, err: expect.stringContaining('no profile "lab"') });
});
