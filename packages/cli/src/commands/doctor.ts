import { apiVersion } from "@ccsg/client";
import {
  addressFrom,
  type ConnectionFlags,
  connectionFrom,
  Interruption,
  UsageError,
} from "@ccsg/command-line";
import { CcsgError, type TlsOptions } from "@ccsg/runtime";
import { clientCertificateOf, diagnose, pinMismatch, pinOf, probeTls } from "@ccsg/runtime/diagnostics";
import { type Address, messageOf, printable } from "@ccsg/runtime/toolkit";
import { Command } from "commander";
import { misfits } from "../misfits.js";
import { ignoreClosedPipe, paint, write } from "../output.js";
import { withSession } from "../session.js";

const DAY_MS = 86_400_000;
const COLOURS = { ok: "green", warn: "yellow", FAIL: "red" } as const;
const REGENERATE = "Generate a set that fits with `ccsg-gen --host` (`pnpm gen` in a checkout).";
const SIGN_ON_REMEDY =
  "Check --user and CCSG_PASSWORD, and that the account is not locked or due for a new password.";
const RENEW = "Make a new one in the appliance's Web Services API entry.";

export function doctorCommand(): Command {
  return new Command("doctor")
    .description("check each step of the connection, and say how to mend it")
    .action(doctor);
}

/** Resolves to whether later checks can go on. */
async function show(level: keyof typeof COLOURS, check: string, text: string): Promise<boolean> {
  if (level === "FAIL") process.exitCode = 1;
  await write(`${paint(COLOURS[level], level.padEnd(4))}  ${check.padEnd(18)}  ${printable(text)}\n`).catch(
    ignoreClosedPipe,
  );
  return level !== "FAIL";
}

const failed = (check: string) => (error: unknown) =>
  error instanceof Interruption ? Promise.reject(error) : show("FAIL", check, messageOf(error));

async function doctor(flags: ConnectionFlags): Promise<void> {
  const address = addressFrom(flags);
  const connection = await connectionFrom(flags).catch(failed("certificate files"));
  if (typeof connection === "boolean") return;
  const { host, port, tls = {} } = connection;
  if (!(await checkIdentity(tls).catch(failed("client certificate")))) return;
  if (!(await checkServer(address, tls).catch(failed("pin")))) return;

  let check = "sign-on";
  await withSession(
    flags,
    async ({ cc, signal }) => {
      await show("ok", check, `as ${flags.user}`);
      check = "API version";
      const versions = `the appliance has ${cc.apiVersion ?? "an unknown version"}; the installed set is ${apiVersion}`;
      if (cc.apiVersion === apiVersion) await show("ok", check, versions);
      else await show("warn", check, `${versions}. ${REGENERATE}`);
      await cc.system.getSystemInfo({}, { signal }).then(
        (info) => checkClock(info?.date),
        (error) => show("warn", "clock", `unknown. ${messageOf(error)}`),
      );
      check = "WSDL fit";
      await checkFit(host, port, tls, cc.apiVersion ?? apiVersion);
    },
    connection,
  ).catch(async (error) => {
    if (error instanceof Interruption) throw error;
    const kind = check === "sign-on" && error instanceof CcsgError ? error.kind : undefined;
    // `connect` signs on and then checks the major version.
    if (kind === "unsupported") await show("ok", check, `as ${flags.user}`);
    const remedy = kind === "fault" ? ` ${SIGN_ON_REMEDY}` : "";
    await show("FAIL", kind === "unsupported" ? "API version" : check, messageOf(error) + remedy);
  });
}

async function checkIdentity(tls: TlsOptions): Promise<boolean> {
  const certificate = await clientCertificateOf(tls);
  if (!certificate)
    throw new UsageError("None was given. Give the .p12 file with --pfx, or use --cert and --key.");
  const { subject, validFrom, validTo } = certificate;
  const days = Math.floor((Date.parse(validTo) - Date.now()) / DAY_MS);
  if (days < 0) throw new UsageError(`It expired on ${validTo}. ${RENEW}`);
  if (Date.parse(validFrom) > Date.now())
    return show("warn", "client certificate", `It is not valid until ${validFrom}. Check both clocks.`);
  const text = `${subject}, valid for ${days} more days`;
  return days < 30
    ? show("warn", "client certificate", `${text}. ${RENEW}`)
    : show("ok", "client certificate", text);
}

async function checkServer(address: Address, tls: TlsOptions): Promise<boolean> {
  const pin = pinOf(tls);
  const { connected, accepted, certificate, protocol, error } = await probeTls(address, tls);
  if (!connected) {
    const remedy = "Check --host, --port, any firewall, and that the Web Services API is enabled.";
    return show("FAIL", "port", `${address.authority} cannot be reached (${error?.code}). ${remedy}`);
  }
  await show("ok", "port", address.authority);
  if (!accepted) {
    const cause = error ?? Object.assign(new Error("hung up"), { code: "ECONNRESET" });
    const problem = await diagnose(address, tls, cause);
    return show(
      "FAIL",
      "TLS",
      problem?.message ?? `The handshake failed (${cause.code}). Check that --port is the API's HTTPS port.`,
    );
  }
  await show("ok", "TLS", protocol ?? "accepted");
  if (!pin) throw new UsageError("No server certificate is trusted yet. Run `ccsg trust`.");
  if (pin !== certificate?.fingerprint256)
    throw pinMismatch(address.authority, pin, certificate?.fingerprint256);
  return show("ok", "pin", pin);
}

function checkClock(date: Date | null | undefined): Promise<boolean> {
  if (!date) return show("warn", "clock", "The appliance does not tell its time.");
  const seconds = Math.round((date.getTime() - Date.now()) / 1000);
  const text = `the appliance is ${Math.abs(seconds)} s ${seconds < 0 ? "behind" : "ahead"}`;
  return Math.abs(seconds) <= 60
    ? show("ok", "clock", text)
    : show("warn", "clock", `${text}, which shifts report ranges. Use NTP on both sides.`);
}

async function checkFit(host: string, port: number, tls: TlsOptions, version: string): Promise<boolean> {
  const changes = await misfits({ host, port, tls }, version);
  if (changes.length === 0) return show("ok", "WSDL fit", "the installed set fits the live WSDL");
  const level = changes.some((change) => change.level === "breaking") ? "FAIL" : "warn";
  for (const change of changes.slice(0, 5))
    await show(
      change.level === "breaking" ? "FAIL" : "warn",
      "WSDL fit",
      `${change.service} ${change.path}: ${change.message}`,
    );
  return show(
    level,
    "WSDL fit",
    `${changes.length} in all. List them with \`ccsg-gen compat --host\`. ${REGENERATE}`,
  );
}
