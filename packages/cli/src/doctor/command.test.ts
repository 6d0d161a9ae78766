import { readFileSync } from "node:fs";
import { join } from "node:path";
import { startSimulator } from "@ccsg/simulator";
import { expect, onTestFinished, test } from "vitest";
import { writeInvented } from "../../../../tools/matrix/fixtures.js";
import { closedPort } from "../../../runtime/test/listen.js";
import { makeIdentity, toPkcs12 } from "../../../simulator/src/certificates.js";
import { ccsgOnSimulator } from "../../test/ccsg.js";

const { answers, ccsg, ccsgWith, file, folder, sim } = await ccsgOnSimulator();

async function identity(validDays) {
  const { cert, key } = await makeIdentity("other", validDays);
  return { CCSG_CERT: file(`cert${validDays}`, cert), CCSG_KEY: file(`key${validDays}`, key) };
}
const p12 = { CCSG_CERT: "", CCSG_KEY: "", CCSG_PFX: file("client.p12", toPkcs12(sim.tls, "right")) };

test.each([
  [{ CCSG_CERT: join(folder, "gone") }, /^FAIL +certificate files .*--cert.*ENOENT/],
  [{ CCSG_CERT: "", CCSG_KEY: "" }, /^FAIL +client certificate .*--pfx/],
  [{ ...p12, CCSG_PFX_PASSPHRASE: "hunter2" }, /^FAIL +client certificate .*CCSG_PFX_PASSPHRASE/],
  [{ CCSG_SERVER_CERT: p12.CCSG_PFX }, /FAIL +pin .*neither PEM nor DER.*ccsg trust/],
  [await identity(-0.5), /^FAIL +client certificate +It expired .*Make a new one/],
  [
    // In TLS 1.3 the refusal comes after the handshake, and doctor may not wait long enough for a busy
    // simulator to send it.
    { ...(await identity(10)), NODE_OPTIONS: "--tls-max-v1.2" },
    /^warn +client certificate .*9 more days.*\nok +port.*\nFAIL +TLS .*refused the client/,
  ],
  [{ CCSG_PORT: `${sim.wsdlPort}` }, /FAIL +TLS .*does not speak TLS/],
  [
    { ...p12, CCSG_PFX_PASSPHRASE: "right", CCSG_PASSWORD: "hunter2" },
    /FAIL +sign-on .*refused.*CCSG_PASSWORD/,
  ],
])("doctor names failure %# and its remedy", async (env, expected) => {
  const { status, out, err } = await ccsgWith({ env, asProcess: "NODE_OPTIONS" in env })("doctor");
  expect({ status, err }).toEqual({ status: 1, err: "" });
  expect(out).toMatch(expected);
  expect(out).not.toContain("hunter2");
});

test("doctor blames a bad overlay on the overlay", async () => {
  const { status, out } = await ccsg("doctor", "--overlay", file("bad.json", "{"));
  expect({ status, out }).toEqual({ status: 1, out: expect.stringMatching(/FAIL +overlay .*bad\.json/) });
});

test("doctor warns of another version and a skewed clock", async () => {
  answers.getSystemInfo = () => ({ WSAPIVersion: "1.777.0", date: new Date(Date.now() - 3_600_000) });
  const { status, out } = await ccsg("doctor");
  expect(out).toMatch(
    /warn +API version .*1\.777\.0.*ccsg-gen --host[\s\S]*\nwarn +clock .*3\d{3} s behind.*NTP/,
  );
  expect(status).toBe(0);
});

test("doctor finds that another major version works as far as its operations fit", async () => {
  answers.getSystemInfo = () => ({ WSAPIVersion: "7.0.0" });
  expect((await ccsg("doctor")).out).toMatch(/ok +sign-on .*\nwarn +API version .*7\.0\.0[\s\S]*\nok +power/);
});

async function doctorOfAnother(options, asProcess = false) {
  const { port, tls, close } = await startSimulator(options);
  onTestFinished(close);
  const flags = ["--port", `${port}`, "--cert", file("c", tls.cert), "--key", file("k", tls.key)];
  return ccsgWith({ asProcess })("doctor", ...flags, "--server-cert", file("s", tls.serverCertificate));
}

test("the generated packages fit the snapshot that they came from", { tags: ["slow"] }, async () => {
  const { apiVersion } = JSON.parse(readFileSync("packages/node/package.json", "utf8")).ccsg;
  // Only the built command has the generated packages. In this process, the frozen set stands in for them.
  const { out } = await doctorOfAnother({ apiVersion, root: "." }, true);
  expect(out).toMatch(/ok +API version[\s\S]*ok +WSDL fit/);
});

test("doctor fails where the live WSDL has broken away, and where nothing listens", async () => {
  const outcome = await doctorOfAnother({
    snapshot: await writeInvented("99.0.0", folder),
    respond: (_service, { name }) =>
      name === "getSystemInfo" ? { result: { WSAPIVersion: "1.2.0" } } : undefined,
  });
  expect(outcome).toMatchObject({
    status: 1,
    out: expect.stringMatching(
      /warn +WSDL fit .*ccsg-gen --host HOST --out DIR.*\nFAIL +power .*getNodePower is not in the WSDL/,
    ),
  });
  expect((await ccsg("doctor", "--port", `${await closedPort()}`)).out).toMatch(
    /FAIL +port .*ECONNREFUSED.*firewall/,
  );
});

test("doctor does not say that power can work when getNodePower faults", async () => {
  for (const operation of ["getNodePower", "getAllUsers"])
    sim.appliance.inject({ operation, fault: "Broken." });
  const { status, out } = await ccsg("doctor");
  expect(out).toMatch(/warn +node service +getNodePower faulted.*Broken\./);
  expect(out).toMatch(
    /FAIL +power +cannot work: getNodePower faulted.\nok +reports .*\nwarn +users +cannot work for this user/,
  );
  expect(status).toBe(1);
});

test("doctor --json is one document, also when it stops early", async () => {
  const passed = await ccsg("doctor", "--json");
  const { ok, checks, survey } = JSON.parse(passed.out);
  expect([passed.status, ok]).toEqual([0, true]);
  expect(checks).toContainEqual({ level: "ok", check: "sign-on", text: "as admin" });
  expect(survey).toContainEqual({ service: "node", operation: "getNodePower", outcome: "answered" });

  const stopped = await ccsg("doctor", "--json", "--port", `${await closedPort()}`);
  expect(stopped.status).toBe(1);
  expect(JSON.parse(stopped.out)).toMatchObject({
    ok: false,
    checks: [{ level: "ok" }, { level: "fail", check: "port" }],
    survey: [],
  });
});
