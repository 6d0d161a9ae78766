import { readFileSync, statSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { Command } from "commander";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { folderWith } from "../../../tools/testing/folders.js";
import {
  addConnectionOptions,
  addOverlayOption,
  connectionFrom,
  credentialsFrom,
  expandHome,
  loadProfile,
  overlayFrom,
  profileNames,
  profilesFile,
  removeProfile,
  saveProfile,
  typedPath,
} from "./index.js";

beforeEach(() => {
  for (const name of Object.keys(process.env))
    if (/^(CCSG_|INIT_CWD)/.test(name)) vi.stubEnv(name, undefined);
  vi.stubEnv("XDG_CONFIG_HOME", folderWith());
  vi.spyOn(process.stderr, "write").mockReturnValue(true);
});
afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

/** Returns the flags that a subcommand's action gets, without the settings that are not set. */
function flagsFrom(args, env = {}) {
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  let seen = {};
  const program = addOverlayOption(addConnectionOptions(new Command()));
  program.command("run").action((flags) => {
    seen = JSON.parse(JSON.stringify(flags));
  });
  program.parse(["run", ...args], { from: "user" });
  return seen;
}

test.each([
  ["https://cc.example:9444/", { host: "cc.example", port: 9444 }],
  ["HTTPS://cc.example:443/CommandCenterWeb/?a=b", { host: "cc.example", port: 443 }],
  ["https://cc.example/", { host: "cc.example" }],
  ["http://cc.example:8081/x?wsdl", { host: "cc.example", wsdlPort: 8081 }],
  [" cc.example:1 ", { host: "cc.example", port: 1 }],
  ["[::1]:9444", { host: "[::1]", port: 9444 }],
  ["[::1]", { host: "[::1]" }],
  ["fe80::9443", { host: "fe80::9443" }],
])("--host %j", (host, expected) => {
  expect(flagsFrom(["--host", host])).toEqual(expected);
});

test.each([
  [["--host", "https://admin:hunter/2@cc"], "must not hold a user"],
  [["--host", "ftp://cc"], "https://"],
  [["--host", "https://"], "--host is not valid"],
  [["--host", "a b"], "--host is not valid"],
  [["--host", "cc:hunter"], "The port in --host"],
  [["--host", "cc:1", "--port", "2"], "--host has port 1, and --port is 2"],
  [["--port", "65536"], "1 to 65535"],
  [["--request-timeout", "0"], "number of seconds"],
  [["--request-timeout", "2m"], "number of seconds"],
  [["--profile", "toString"], 'no profile "toString"'],
])("%j is refused", (args, cause) => {
  expect(() => flagsFrom(args)).toThrow(cause);
  expect(() => flagsFrom(args)).not.toThrow("hunter");
});

test("variables lose outer spaces and a CR, but secrets do not", async () => {
  const flags = flagsFrom([], {
    CCSG_HOST: " cc \r",
    CCSG_PORT: "1\r",
    CCSG_USER: "ann\r",
    CCSG_PFX: " ~/a.p12\r",
    CCSG_KEY: " ",
    CCSG_LEGACY_TLS: "1\r",
    CCSG_PASSWORD: " a \r",
  });
  expect(flags).toEqual({ host: "cc", port: 1, user: "ann", pfx: join(homedir(), "a.p12"), legacyTls: true });
  expect((await credentialsFrom(flags)).password).toBe(" a \r");
});

const LAB = {
  host: "lab",
  port: 1,
  cert: resolve("c"),
  key: resolve("k"),
  passphraseCommand: "one",
  user: "ann",
  remoteModule: "AD",
  passwordCommand: "two",
  legacyTls: true,
};

test.each([
  ["nothing", [], {}, {}],
  ["a flag over a variable", ["--port", "3"], { CCSG_PORT: "2" }, { port: 3 }],
  ["a port in the host flag", ["--host", "lab:3"], { CCSG_PORT: "2" }, { port: 3 }],
  ["a variable that says no", [], { CCSG_LEGACY_TLS: "0" }, { legacyTls: false }],
  ["an empty variable", [], { CCSG_HOST: "", CCSG_PORT: "" }, {}],
  [
    "another identity",
    ["--pfx", "p"],
    { CCSG_CERT: "x", CCSG_KEY: "y" },
    { pfx: "p", cert: undefined, key: undefined, passphraseCommand: undefined },
  ],
  ["half an identity", [], { CCSG_CERT: "x" }, { cert: "x", key: undefined, passphraseCommand: undefined }],
  [
    "a pair from a flag and a variable",
    ["--cert", "x"],
    { CCSG_KEY: "y", CCSG_PFX: "p" },
    { cert: "x", key: "y", passphraseCommand: undefined },
  ],
  [
    "another user",
    ["--user", "bob"],
    {},
    { user: "bob", passwordCommand: undefined, remoteModule: undefined },
  ],
  ["the same user", [], { CCSG_USER: "ann" }, {}],
  [
    "secrets in variables",
    [],
    { CCSG_PASSWORD: "x", CCSG_PFX_PASSPHRASE: "y" },
    { passwordCommand: undefined, passphraseCommand: undefined },
  ],
  ["a command over a secret", ["--password-command", "c"], { CCSG_PASSWORD: "x" }, { passwordCommand: "c" }],
])("a profile under %s", (_, args, env, changes) => {
  saveProfile("lab", LAB);
  expect(flagsFrom(args, { CCSG_PROFILE: "lab\r", ...env })).toEqual({ ...LAB, profile: "lab", ...changes });
});

test("a variable that takes a profile to another host is warned of", () => {
  saveProfile("lab", LAB);
  const stderr = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  expect(flagsFrom(["--profile", "lab"], { CCSG_HOST: "live" }).host).toBe("live");
  expect(stderr.mock.calls).toEqual([[expect.stringContaining("goes to live and not to lab")]]);
});

test.each([
  [[], { CCSG_PORT: "2" }, 'CCSG_PORT beats profile "lab", so this goes to lab:2 and not to lab:9443.'],
  [[], { CCSG_HOST: "lab:2" }, "CCSG_HOST beats"],
  [["--host", "live"], { CCSG_PORT: "2" }, "--host and CCSG_PORT beat"],
  [[], { CCSG_PROXY: "socks5://ann:hunter@jump" }, "lab:9443 through socks5://jump and not to lab:9443."],
  [[], { CCSG_WSDL_PORT: "2" }, "with WSDL port 2 and not to lab:9443 with WSDL port 8080."],
  [["--pfx", "a.p12"], { CCSG_HOST: "https://LAB:9443/", CCSG_WSDL_PORT: "2" }, undefined],
])("%j and %j beside a profile warn: %s", (args, env, warning) => {
  saveProfile("lab", { host: "lab" });
  const stderr = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  flagsFrom(["--profile", "lab", ...args], env);
  expect(stderr.mock.calls).toEqual(warning ? [[expect.stringContaining(warning)]] : []);
});

test("a proxy's credentials are no other address", () => {
  saveProfile("lab", { host: "lab", proxy: "http://jump:3128" });
  const stderr = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  flagsFrom(["--profile", "lab"], { CCSG_PROXY: "http://ann:hunter@jump:3128/" });
  expect(stderr.mock.calls).toEqual([]);
});

test("the higher of a fingerprint and a server certificate is the pin", async () => {
  const file = join(folderWith({ server: "pem" }), "server");
  const pin = async (args, env) => {
    const { tls } = await connectionFrom(flagsFrom(["--host", "cc", ...args], env));
    return [tls.serverCertificate?.toString(), tls.fingerprint];
  };
  expect(await pin(["--server-cert", file, "--fingerprint", "AB"])).toEqual(["pem", "AB"]);
  expect(await pin(["--server-cert", file], { CCSG_FINGERPRINT: "AB" })).toEqual(["pem", undefined]);
  expect(await pin(["--fingerprint", "AB"], { CCSG_SERVER_CERT: file })).toEqual([undefined, "AB"]);
});

test("under the checkout's scripts alone, a path starts where it was typed", () => {
  const INIT_CWD = folderWith({ "README.md": "" });
  const args = ["--pfx", "README.md", "--server-cert", "new.pem", "--overlay", "package.json"];
  expect(
    flagsFrom(args, { INIT_CWD, npm_package_name: JSON.parse(readFileSync("package.json", "utf8")).name }),
  ).toEqual({
    pfx: join(INIT_CWD, "README.md"),
    serverCert: join(INIT_CWD, "new.pem"),
    overlay: "package.json",
  });
  expect(flagsFrom(args, { npm_package_name: "their-project" }).pfx).toBe("README.md");
});

test("a secret is the first line that its command prints", async () => {
  const password = async (passwordCommand) =>
    (await credentialsFrom({ user: "ann", passwordCommand })).password;
  expect(await password("printf ' a b \\r\\nnotes\\n'")).toBe(" a b ");
  await expect(password("echo hunter; exit 3")).rejects.toThrow(
    /^--password-command failed with exit status 3\.$/,
  );
  await expect(password("true")).rejects.toThrow("printed nothing");
  const { tls } = await connectionFrom({ host: "cc", pfx: "package.json", passphraseCommand: "echo open" });
  expect(tls.passphrase).toBe("open");
});

test("the file has a version, whole paths and no proxy credentials", () => {
  saveProfile("__proto__", { pfx: "a.p12", proxy: "socks5://ann:p@s/s@jump:1080" });
  saveProfile("gone", { host: "cc" });
  removeProfile("gone");
  expect(JSON.parse(readFileSync(profilesFile(), "utf8"))).toEqual({
    formatVersion: 1,
    profiles: { ["__proto__"]: { pfx: resolve("a.p12"), proxy: "socks5://jump:1080" } },
  });
  expect(profileNames()).toEqual(["__proto__"]);
  expect(statSync(profilesFile()).mode & 0o077).toBe(0);
});

test.each([
  ["{", "is not JSON"],
  ['{"formatVersion":2}', "newer release"],
  ['{"profiles":{}}', "formatVersion"],
])("%s is not read, and not overwritten", (text, cause) => {
  saveProfile("lab", LAB);
  writeFileSync(profilesFile(), text);
  expect(() => saveProfile("lab", LAB)).toThrow(cause);
  expect(readFileSync(profilesFile(), "utf8")).toBe(text);
});

test("a fault in one edited profile is named, and leaves the others usable", () => {
  saveProfile("lab", LAB);
  const profiles = { a: { password: "x" }, b: { port: "x" }, c: { host: "cc:2", pfx: "c.p12" } };
  writeFileSync(profilesFile(), `\uFEFF${JSON.stringify({ formatVersion: 1, profiles })}`);
  expect(() => loadProfile("a")).toThrow('has "password"');
  expect(() => loadProfile("b")).toThrow('"port" of profile "b"');
  expect(loadProfile("c")).toEqual({ host: "cc", port: 2, pfx: join(profilesFile(), "../c.p12") });
});

test("the functions that take one value can still be handed to commander and to map", async () => {
  saveProfile("lab", LAB);
  expect(profileNames().map(loadProfile)).toEqual([LAB]);
  profileNames().forEach(removeProfile);
  expect(profileNames()).toEqual([]);
  const command = new Command().option("--file <path>", "", typedPath, "default");
  expect(command.parse(["--file", "~/a"], { from: "user" }).opts().file).toBe(join(homedir(), "a"));
  expect(["~/b"].map(expandHome)).toEqual([join(homedir(), "b")]);
  vi.stubEnv("CCSG_PASSWORD", "secret");
  const [program] = [new Command().action(() => {})].map(addConnectionOptions);
  const flags = [program.parse(["--user", "ann"], { from: "user" }).opts()];
  expect(await Promise.all(flags.map(credentialsFrom))).toEqual([{ username: "ann", password: "secret" }]);
  expect(flags.map(overlayFrom)).toEqual([{ root: "." }]);
});
