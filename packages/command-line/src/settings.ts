// The settings of a connection, and how text from a flag, a variable or a profile becomes them.

import {
  DEFAULT_PORT,
  DEFAULT_WSDL_PORT,
  LONGEST_TIMER_MS,
  parseAddress,
  UsageError,
} from "@ccsg/runtime/basics";
import type { Environment } from "@ccsg/snapshots";
import { Option } from "commander";
import { typedPath } from "./paths.js";

/**
 * The settings of a connection. A profile can hold each of them.
 * @internal
 */
export interface Settings {
  readonly host?: string;
  readonly port?: number;
  readonly wsdlPort?: number;
  readonly proxy?: string;
  readonly pfx?: string;
  readonly cert?: string;
  readonly key?: string;
  readonly passphraseCommand?: string;
  readonly serverCert?: string;
  readonly fingerprint?: string;
  readonly legacyTls?: boolean;
  readonly user?: string;
  readonly remoteModule?: string;
  readonly passwordCommand?: string;
  /** In seconds. */
  readonly requestTimeout?: number;
  readonly overlay?: string;
}

/** @internal */
export type SettingName = keyof Settings;

const DESCRIPTIONS: Readonly<Record<SettingName, readonly [argument: string, description: string]>> = {
  host: ["<host>", "the appliance: a name or address, HOST:PORT, or its URL"],
  port: ["<port>", `its HTTPS port (default: ${DEFAULT_PORT})`],
  wsdlPort: ["<port>", `its plain HTTP port, for WSDL without a certificate (default: ${DEFAULT_WSDL_PORT})`],
  proxy: [
    "<url>",
    "a jump host, http://HOST:PORT or socks5://HOST:PORT; put one with a password in CCSG_PROXY",
  ],
  pfx: ["<file>", "the client's .p12 file; its passphrase is CCSG_PFX_PASSPHRASE or asked for"],
  cert: ["<file>", "the client's certificate in PEM, with --key"],
  key: ["<file>", "the client's key in PEM"],
  passphraseCommand: ["<command>", "a shell command that prints the passphrase"],
  serverCert: [
    "<file>",
    "the server certificate to trust, PEM or DER (default: the one that `ccsg trust` saved)",
  ],
  fingerprint: ["<sha256>", "the fingerprint of the server certificate to trust"],
  legacyTls: ["", "allow TLS 1.0, for old firmware; the variable takes 1 or 0"],
  user: ["<name>", "who signs on; the password is CCSG_PASSWORD or asked for"],
  remoteModule: ["<name>", "the module that authenticates a remote (AD, LDAP) user, which signing off needs"],
  passwordCommand: ["<command>", "a shell command that prints the password"],
  requestTimeout: ["<seconds>", "how long one request may take (default: 60)"],
  overlay: ["<file>", "your own names for this appliance's API"],
};

export const SETTING_NAMES = Object.keys(DESCRIPTIONS) as readonly SettingName[];

export const isPath = (name: SettingName): boolean => DESCRIPTIONS[name][0] === "<file>";

/**
 * Returns a setting's flag, such as `--wsdl-port`.
 * @internal
 */
export const flagOf = (name: SettingName): string => `--${name.replace(/[A-Z]/g, "-$&").toLowerCase()}`;

/**
 * Returns a setting's variable, such as `CCSG_WSDL_PORT`.
 * @internal
 */
export const variableOf = (name: SettingName): string =>
  `CCSG_${name.replace(/[A-Z]/g, "_$&").toUpperCase()}`;

/**
 * Removes the user and password from a proxy's URL, so that it can be stored or shown.
 * @internal
 */
export const withoutCredentials = (proxy: string | undefined): string | undefined =>
  proxy?.replace(/^(\s*\w+:\/\/)?.*@/s, "$1");

export function optionOf(name: SettingName): Option {
  const [argument, description] = DESCRIPTIONS[name];
  return new Option(`${flagOf(name)} ${argument}`.trim(), description).env(variableOf(name));
}

function readPort(text: string, origin: string): number {
  if (/^\s*\d+\s*$/.test(text) && Number(text) >= 1 && Number(text) <= 65535) return Number(text);
  throw new UsageError(`${origin} is not valid. A port is a number from 1 to 65535.`);
}

function readValue(
  name: SettingName,
  text: string,
  origin: string,
  environment: Environment,
): string | number | boolean {
  if (name === "port" || name === "wsdlPort") return readPort(text, origin);
  if (name === "legacyTls") return /^(1|true|yes)$/i.test(text);
  if (name !== "requestTimeout") return isPath(name) ? typedPath(text, environment) : text;
  const seconds = Number(/^\s*(\d*\.?\d+)\s*s?\s*$/i.exec(text)?.[1]);
  if (seconds >= 0.001 && seconds * 1000 <= LONGEST_TIMER_MS) return seconds;
  throw new UsageError(`${origin} is not valid. Give a number of seconds, such as 120.`);
}

/** Parses a host, `HOST:PORT` or a URL. `URL` would drop a port such as 443, which is not our default. */
function readHost(text: string, origin: string): Pick<Settings, "host" | "port" | "wsdlPort"> {
  const [, scheme = "https", authority = ""] = /^(?:([a-z]+):\/\/)?([^/?#]*)/i.exec(text.trim()) ?? [];
  // The errors do not quote the text, because a pasted URL can hold a password.
  if (text.includes("@"))
    throw new UsageError(`${origin} must not hold a user or a password. Give the user with --user.`);
  if (!/^https?$/i.test(scheme))
    throw new UsageError(`${origin} can be a URL only if that starts with https:// or http://.`);
  const [, host = authority, port] = /^(\[.*\]|[^:]*):([^:]*)$/.exec(authority) ?? [];
  try {
    parseAddress(host);
  } catch {
    throw new UsageError(
      `${origin} is not valid. Give a name or an IP address, HOST:PORT, or https://HOST:PORT/.`,
    );
  }
  if (port === undefined) return { host };
  // Plain HTTP serves only the WSDL.
  return { host, [/^http$/i.test(scheme) ? "wsdlPort" : "port"]: readPort(port, `The port in ${origin}`) };
}

/** Reads the settings of one level. `originOf` names a setting's source, for error messages. */
export function readSettings(
  textOf: (name: SettingName) => string | undefined,
  originOf: (name: SettingName) => string,
  environment: Environment,
): Settings {
  const settings: Settings = Object.fromEntries(
    SETTING_NAMES.flatMap((name) => {
      const text = textOf(name);
      return text === undefined ? [] : [[name, readValue(name, text, originOf(name), environment)]];
    }),
  );
  if (!settings.host) return settings;
  const address = readHost(settings.host, originOf("host"));
  for (const name of ["port", "wsdlPort"] as const) {
    if (address[name] && settings[name] && address[name] !== settings[name])
      throw new UsageError(
        `${originOf("host")} has port ${address[name]}, and ${originOf(name)} is ${settings[name]}. Give one of them.`,
      );
  }
  return { ...settings, ...address };
}
