import { type Surroundings, UsageError } from "@ccsg/command-line";
import { CcsgError, type TlsOptions } from "@ccsg/runtime";
import {
  clientCertificateOf,
  diagnose,
  pinMismatch,
  pinOf,
  probeTls,
  proxyHint,
} from "@ccsg/runtime/diagnostics";
import type { Address } from "@ccsg/runtime/toolkit";
import type { Show } from "./show.js";

const DAY_MS = 86_400_000;
const RENEW = "Make a new one in the appliance's Web Services API entry.";

export async function checkIdentity(show: Show, tls: TlsOptions): Promise<boolean> {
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

export async function checkServer(
  show: Show,
  { env }: Surroundings,
  address: Address,
  tls: TlsOptions,
  proxy?: string,
): Promise<boolean> {
  const pin = pinOf(tls);
  const { connected, accepted, certificate, protocol, error } = await probeTls(address, tls, proxy);
  // A proxy that works may still find the appliance's port closed.
  if (error instanceof CcsgError)
    return show("FAIL", error.message.startsWith("Cannot connect") ? "port" : "proxy", error.message);
  if (!connected) {
    const remedy = "Check --host, --port, any firewall, and that the Web Services API is enabled.";
    return show(
      "FAIL",
      "port",
      `${address.authority} cannot be reached (${error?.code}). ${remedy}${proxyHint(proxy, env)}`,
    );
  }
  await show("ok", "port", `${address.authority}${proxy ? ", through the proxy" : ""}`);
  if (!accepted) {
    const cause = error ?? Object.assign(new Error("hung up"), { code: "ECONNRESET" });
    const problem = await diagnose(address, tls, cause, proxy);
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
