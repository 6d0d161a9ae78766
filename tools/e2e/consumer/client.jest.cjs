const { readFileSync } = require("node:fs");
const { createConnection, createServer } = require("node:net");
const { CcsgError, connect } = require("@acme/ccsg-client");

const { env } = process;
const tls = {
  pfx: readFileSync("rc2.p12"),
  passphrase: env.CCSG_PFX_PASSPHRASE,
  serverCertificate: readFileSync(env.CCSG_SERVER_CERT),
};
const login = { username: env.CCSG_USER, password: env.CCSG_PASSWORD };
const connected = (more) =>
  connect({ host: env.CCSG_HOST, port: Number(env.CCSG_PORT), tls, ...login, ...more });
const failure = (more) => connected(more).catch((error) => error);

test("an RC2 .p12 signs on", async () => {
  const cc = await connected();
  expect(await cc.findNode("node-1")).toMatchObject({ name: "node-1" });
  await cc.close();
});

test("a wrong passphrase and a wrong server are TLS errors", async () => {
  const wrongPassphrase = await failure({ tls: { ...tls, passphrase: "wrong" } });
  expect(wrongPassphrase).toBeInstanceOf(CcsgError);
  expect(wrongPassphrase).toMatchObject({ kind: "tls", tlsProblem: "passphrase" });
  const wrongServer = await failure({
    tls: { ...tls, serverCertificate: undefined, fingerprint: "ab".repeat(32) },
  });
  expect(wrongServer).toMatchObject({ kind: "tls", tlsProblem: "server-certificate" });
});

test("a refused connection is a network error with its cause", async () => {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  // The port of an outgoing connection refuses others, and no server can take it meanwhile.
  const holder = createConnection({
    host: "127.0.0.1",
    port: server.address().port,
    localAddress: "127.0.0.1",
  });
  await new Promise((resolve) => holder.on("connect", resolve));
  const error = await failure({ port: holder.localPort });
  holder.destroy();
  server.close();
  expect(error).toMatchObject({ kind: "network", outcomeUnknown: false });
  expect(require("node:util").inspect(error.cause, { depth: 5 })).toContain("ECONNREFUSED");
});
