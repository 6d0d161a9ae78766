import { createServer } from "node:net";
import { join } from "node:path";
import { captureSnapshot } from "@ccsg/snapshots";
import { expect, test } from "vitest";
import { closedPort, listen } from "../../../runtime/test/listen.js";
import { startHttpProxy, startSocksProxy } from "../../../runtime/test/proxies.js";
import { ccsgOnSimulator } from "../../test/ccsg.js";

const { ccsg, ccsgWith, folder, sim } = await ccsgOnSimulator();

test("trust and every step of doctor go through --proxy", async () => {
  // Nothing answers on the port that the commands are given, unless they ask the proxy for it.
  const { url } = await startSocksProxy({ leadsTo: sim.port });
  const flags = [
    "--proxy",
    url,
    "--port",
    `${await closedPort()}`,
    "--server-cert",
    join(folder, "proxied.pem"),
  ];
  expect(await ccsg("trust", "--yes", ...flags)).toMatchObject({ status: 0 });
  expect(await ccsg("doctor", ...flags)).toMatchObject({
    status: 0,
    out: expect.stringMatching(/ok +WSDL .*read from the appliance.*ok +sign-on/s),
  });
});

test("a capture goes through the proxy, over plain HTTP and to sign on", async () => {
  const { host, tls, username, password } = sim;
  const port = await closedPort();
  const plain = await startHttpProxy({ leadsTo: sim.wsdlPort });
  const first = await captureSnapshot({ host, wsdlPort: port, proxy: plain.url, apiVersion: "9.9.9" });
  const secure = await startHttpProxy({ leadsTo: sim.port });
  const second = await captureSnapshot({
    host,
    port,
    tls,
    proxy: secure.url,
    credentials: { username, password },
  });
  expect([first.apiVersion, second.apiVersion]).toEqual(["9.9.9", "1.2.0"]);
});

test.each(["trust", "doctor"])(
  "%s names a proxy that refuses it, and mentions one that it was not given",
  async (command) => {
    const { url } = await startHttpProxy({ credentials: "jump:right" });
    const proxy = url.replace("//", "//jump:sesame@");
    const refused = await ccsgWith({ env: { CCSG_PROXY: proxy } })(command);
    const direct = await ccsgWith({ env: { HTTPS_PROXY: proxy } })(
      command,
      "--port",
      `${await closedPort()}`,
    );
    expect(refused.out + refused.err).toMatch(/The proxy 127\.0\.0\.1:.*HTTP 407/);
    expect(direct.out + direct.err).toMatch(/HTTPS_PROXY is set.*--proxy/);
    expect([refused.status, direct.status]).not.toContain(0);
    expect(JSON.stringify([refused, direct])).not.toContain("sesame");
  },
);

test("doctor blames the port when a SOCKS proxy hangs up on it, as ssh does", async () => {
  const ssh = createServer((client) => {
    client.on("error", () => {});
    client.once("data", () => client.once("data", () => client.end()).write(Buffer.of(5, 0)));
  });
  expect((await ccsg("doctor", "--proxy", `socks5://127.0.0.1:${await listen(ssh)}`)).out).toMatch(
    /FAIL +port +Cannot connect/,
  );
});
