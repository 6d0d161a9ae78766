import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { rename, writeFirmware } from "../../../../tools/testing/appliance/firmware.js";
import { serverFault, site } from "../../../../tools/testing/appliance/recorded.js";
import { folderWith } from "../../../../tools/testing/folders.js";
import { gen } from "../../test/gen.js";

async function compat(args, env = {}) {
  const { status, out, err } = await gen(["compat", ...args, "--format", "json"], env, folderWith());
  const report = JSON.parse(out);
  return { status, err, ...report, found: report.changes.map(({ id, path }) => `${id} ${path}`) };
}

function settingsOf({ host, port, tls, username, password }) {
  const folder = folderWith(tls);
  const [CCSG_CERT, CCSG_KEY, CCSG_SERVER_CERT] = ["cert", "key", "serverCertificate"].map((name) =>
    join(folder, name),
  );
  return {
    HOME: folder,
    CCSG_HOST: `${host}:${port}`,
    CCSG_USER: username,
    CCSG_PASSWORD: password,
    CCSG_CERT,
    CCSG_KEY,
    CCSG_SERVER_CERT,
  };
}

test("an upgrade that breaks a read is found under the same WSDL, and other data is no change", async () => {
  const before = await (await site()).record();
  const { record, rewrites, sim, appliance } = await site({ nodes: 0 });
  expect(await compat([before, await record({ keepNames: true })])).toMatchObject({
    status: 0,
    verdict: "rebuild not needed",
    err: expect.stringMatching(/could not be tried now: .*getNodePower/),
  });

  appliance.inventory.nodes.push({ name: "new", interfacesData: [], associations: [] });
  rewrites.getNodePower = () => serverFault("NullPointerException");
  rewrites.getCategory = (xml) => xml.replace("<name>", "<owner>x</owner><name>");
  const after = await record();
  const found = ["reply-drifted getCategory", "read-now-faults getNodePower"];
  expect(await compat([before, after])).toMatchObject({ status: 1, verdict: "rebuild needed", found });
  expect(await compat([before], settingsOf(sim))).toMatchObject({ status: 1, found });
  expect(await compat([after, after])).toMatchObject({ status: 0, found: [] });
  const unproven = { status: 0, found: [found[0], "read-faults getNodePower"] };
  expect(await compat(["1.2.0", after])).toMatchObject(unproven);
  expect(await compat([], settingsOf(sim))).toMatchObject(unproven);
  expect((await gen(["compat", "1.1.0"], settingsOf(sim))).err).toContain("Give two versions");
  expect(appliance.sessions.size).toBe(0);

  expect(await compat([before, after, "--uses", "node.getNodeByName"])).toMatchObject({
    status: 0,
    found: [],
    others: { count: 2, breaking: 1 },
  });
  expect(
    (await compat([before, after, "--uses", "user.getUser", "--uses", "node.getNodePower"])).status,
  ).toBe(1);
});

test("--uses counts the sign-on for an operation with a session, and refuses a name that it does not know", async () => {
  const moved = writeFirmware(folderWith(), "1.2.0", [
    rename("AuthenticationAndAuthorization", "signOn", "logIn"),
  ]);
  const status = async (operation) => (await compat(["1.2.0", moved, "--uses", operation])).status;
  expect([await status("node.getNodeByName"), await status("node.getNodesForUser")]).toEqual([1, 0]);
  expect(await gen(["compat", "1.1.0", "1.2.0", "--uses", "getnodepower"])).toMatchObject({
    status: 2,
    err: expect.stringContaining("Did you mean node.getNodePower?"),
  });
});

test("gen --wsdl takes a recording's snapshot and version", { tags: ["slow"] }, async () => {
  const recording = await (await site({ apiVersion: "1.1.0" })).record();
  const out = folderWith();
  expect((await gen(["--wsdl", recording, "--out", out, "--api-version", "1.2.0"])).err).toContain(
    "is of API 1.1.0",
  );
  expect((await gen(["--wsdl", recording, "--out", out])).status).toBe(0);
  const manifest = (path) => readFileSync(join(path, "manifest.json"), "utf8");
  expect(manifest(join(out, "wsdl/1.1.0"))).toBe(manifest(join(recording, "wsdl")));
});
