import type { Environment } from "@ccsg/snapshots";
import { SETTING_NAMES, type SettingName, type Settings } from "./settings.js";

/**
 * The settings from flags (`cli`), variables (`env`) and the profile (`config`). The names are commander's.
 */
export type Levels = Readonly<Record<"cli" | "env" | "config", Settings>>;

export interface Settled extends Settings {
  /** Which way to trust the server wins, if a file and a fingerprint were given at different levels. */
  readonly pinnedBy?: "serverCert" | "fingerprint";
}

const ORDER = ["cli", "env", "config"] as const;

const omit = (settings: Settings, ...names: SettingName[]): Settings =>
  Object.fromEntries(Object.entries(settings).filter(([name]) => !names.includes(name as SettingName)));

/** Drops the settings that belong to a client certificate, a user or a secret that is replaced elsewhere. */
function withoutReplaced({ cli, env, config }: Levels, { env: variables }: Environment): Levels {
  // One half of a PEM pair may be a flag and the other a variable.
  if (cli.pfx) env = omit(env, "cert", "key");
  if (cli.cert || cli.key) env = omit(env, "pfx");
  const { pfx, cert, key, user } = { ...env, ...cli };
  if (pfx || cert || key) {
    const same = pfx === config.pfx && key === config.key;
    config = omit(config, "pfx", "cert", "key", ...(same ? [] : (["passphraseCommand"] as const)));
  }
  // The profile's password is for another user, and trying it would count toward locking this account.
  if (user && config.user && user !== config.user) config = omit(config, "passwordCommand", "remoteModule");

  const secrets: SettingName[] = [];
  if (variables.CCSG_PASSWORD) secrets.push("passwordCommand");
  if (variables.CCSG_PFX_PASSPHRASE) secrets.push("passphraseCommand");
  return { cli, env: omit(env, ...secrets), config: omit(config, ...secrets) };
}

/** Merges the levels. A flag overrides a variable, which overrides the profile. */
export function settle(
  given: Levels,
  environment: Environment,
): { settings: Settled; sources: Map<string, keyof Levels | undefined> } {
  const levels = withoutReplaced(given, environment);
  const sources = new Map(SETTING_NAMES.map((name) => [name, ORDER.find((level) => name in levels[level])]));
  const settings = { ...levels.config, ...levels.env, ...levels.cli };
  const [ofFile, ofFingerprint] = [sources.get("serverCert"), sources.get("fingerprint")];
  if (!settings.serverCert || !settings.fingerprint || !ofFile || !ofFingerprint || ofFile === ofFingerprint)
    return { settings, sources };
  const pinnedBy = ORDER.indexOf(ofFile) < ORDER.indexOf(ofFingerprint) ? "serverCert" : "fingerprint";
  return { settings: { ...settings, pinnedBy }, sources };
}
