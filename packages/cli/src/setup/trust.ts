import { X509Certificate } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import {
  addressFrom,
  type ConnectionFlags,
  savedCertificatePath,
  UsageError,
  withExamples,
} from "@ccsg/command-line";
import { CcsgError } from "@ccsg/runtime";
import { diagnose, normalizeFingerprint, probeTls, proxyHint } from "@ccsg/runtime/diagnostics";
import { printable } from "@ccsg/runtime/toolkit";
import { replaceFile, withLock } from "@ccsg/snapshots/files";
import { Command } from "commander";
import type { Context } from "../context.js";
import { confirm } from "../input/confirm.js";
import { ignoreClosedPipe } from "../output/output.js";
import { destinationLine } from "../session/destination.js";

interface TrustFlags extends ConnectionFlags {
  readonly yes?: boolean;
  readonly force?: boolean;
}

export function trustCommand(context: Context): Command {
  return withExamples(
    new Command("trust"),
    "ccsg trust --host ccsg.example.com",
    "ccsg trust --profile lab --fingerprint 3F:A2:…:9C",
  )
    .option("-y, --yes", "save without asking")
    .option("--force", "replace a different saved certificate")
    .action((flags: TrustFlags) => trust(context, flags));
}

function savedFingerprint(file: string): string | undefined {
  try {
    return new X509Certificate(readFileSync(file)).fingerprint256;
  } catch {
    return undefined;
  }
}

/** Throws if the file holds anything but the certificate that was seen. An empty file may be replaced. */
function refuseToReplace(file: string, seen: string): void {
  const saved = savedFingerprint(file);
  if (saved === seen || !statSync(file, { throwIfNoEntry: false })?.size) return;
  throw new UsageError(
    saved
      ? `${file} holds a different certificate. Confirm the change with the appliance's administrator, then add --force.`
      : `${file} holds no certificate that can be read. Add --force to replace it.`,
  );
}

async function trust({ surroundings, output }: Context, flags: TrustFlags): Promise<void> {
  const expected = flags.fingerprint ? normalizeFingerprint(flags.fingerprint) : undefined;
  const address = addressFrom(flags);
  const tls = { legacy: flags.legacyTls };
  const {
    certificate,
    connected,
    error = new Error("it hung up"),
  } = await probeTls(address, tls, flags.proxy);
  if (error instanceof CcsgError) throw error;
  if (!certificate) {
    throw (
      (connected
        ? await diagnose(address, tls, Object.assign(new Error(), { code: "ECONNRESET" }, error), flags.proxy)
        : undefined) ??
      new UsageError(
        `${address.authority} gave no certificate (${error.message}). Check --host, --port and any firewall.${proxyHint(flags.proxy, surroundings.env)}`,
      )
    );
  }
  const { subject, issuer, validFrom, validTo, fingerprint256: seen } = certificate;
  const facts = [
    `Subject  ${subject}`,
    `Issuer   ${issuer}`,
    `Valid    ${validFrom} to ${validTo}`,
    `SHA-256  ${seen}`,
  ];
  await output.write(`${facts.map(printable).join("\n")}\n`).catch(ignoreClosedPipe);
  if (expected && expected !== seen)
    throw new UsageError(
      "That is not the fingerprint you gave, so nothing was saved. Ask the appliance's administrator.",
    );

  // For this command, --server-cert names the file to write.
  const file = flags.serverCert || savedCertificatePath(address.host, address.port, surroundings);
  if (savedFingerprint(file) === seen) return output.say(`Already trusted in ${file}`);
  if (!flags.force) refuseToReplace(file, seen);
  if (!flags.yes && !expected) {
    output.say(destinationLine({ ...flags, user: undefined }));
    await confirm(surroundings, "Is this the appliance's fingerprint?", "--fingerprint or --yes");
  }
  withLock(file, () => {
    // Another command may have saved a certificate while this one waited for the answer.
    if (!flags.force) refuseToReplace(file, seen);
    replaceFile(file, certificate.toString());
  });
  output.say(`Saved to ${file}`);
}
