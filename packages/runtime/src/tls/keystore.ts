import { type FileContents, tlsError } from "./options.js";

const FORMATS = new Map([
  ["feedfeed", "JKS"],
  ["cececece", "JCEKS"],
]);

/** Throws if the contents are a Java keystore, which Node cannot read. The first four bytes show that. */
export function refuseJavaKeystore(
  what: string,
  contents: FileContents | undefined,
  need: "identity" | "certificate",
): void {
  if (contents === undefined || typeof contents === "string") return;
  const format = FORMATS.get(Buffer.from(contents).toString("hex", 0, 4));
  if (!format) return;
  const remedy =
    need === "identity"
      ? `Convert it, and give the result as tls.pfx (--pfx): keytool -importkeystore -srckeystore FILE -srcstoretype ${format} -destkeystore client.p12 -deststoretype PKCS12`
      : `Take the certificate out of it: keytool -exportcert -rfc -keystore FILE -storetype ${format} -alias ALIAS -file server.pem`;
  throw tlsError("settings", `${what} is a Java keystore (${format}). ${remedy}`);
}
