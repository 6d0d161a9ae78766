import { X509Certificate } from "node:crypto";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ccsgOnSimulator } from "../../test/ccsg.js";

const { called, ccsg, ccsgWith, folder, sim } = await ccsgOnSimulator();

test("trust needs consent, and doctor then passes", async () => {
  const file = ["--server-cert", join(folder, "saved.pem")];
  expect(await ccsg("trust", ...file)).toMatchObject({ status: 2, err: expect.stringContaining("--yes") });
  expect((await ccsg("trust", "--yes", ...file)).status).toBe(0);
  expect(await ccsg("doctor", ...file)).toMatchObject({
    status: 0,
    out: expect.stringMatching(/ok +power/),
  });
});

test("trust keeps a different certificate unless forced", async () => {
  const file = join(folder, "other.pem");
  writeFileSync(file, sim.tls.cert);
  expect((await ccsg("trust", "--yes", "--server-cert", file)).err).toContain("--force");
  expect(await ccsg("doctor", "--server-cert", file)).toMatchObject({
    status: 1,
    out: expect.stringMatching(/FAIL +pin/),
  });
  expect(called("signOn")).toEqual([]);
  expect((await ccsg("trust", "--yes", "--force", "--server-cert", file)).status).toBe(0);
});

test("a matching fingerprint is consent, and later commands find what was saved", async () => {
  const unpinned = ccsgWith({ env: { CCSG_SERVER_CERT: "" } });
  expect((await unpinned("doctor")).out).toMatch(/FAIL +pin .*ccsg trust/);
  expect(await unpinned("trust", "--fingerprint", "ab".repeat(32))).toMatchObject({ status: 2 });
  expect(existsSync(join(folder, "ccsg"))).toBe(false);
  const { fingerprint256 } = new X509Certificate(sim.tls.serverCertificate);
  expect((await unpinned("trust", "--fingerprint", fingerprint256)).out).toContain(fingerprint256);
  const passed = (await unpinned("doctor")).out.match(/(?<=^ok {4})(?!API version|WSDL fit)\S+( \S+)?/gm);
  expect([...new Set(passed)]).toEqual([
    "client certificate",
    "port",
    "TLS",
    "pin",
    "WSDL",
    "sign-on",
    "category service",
    "device service",
    "logging service",
    "node service",
    "system service",
    "user service",
    "clock",
    "power",
    "reports",
    "users",
  ]);
});
