import { DEFAULT_PORT, DEFAULT_WSDL_PORT, parseAddress } from "@ccsg/runtime/basics";
import { type SettingName, type Settings, withoutCredentials } from "./settings.js";

type Route = Pick<Settings, "host" | "port" | "wsdlPort" | "proxy">;

/** Returns where the settings lead. The WSDL port is used only when there is no client certificate. */
const routeOf = ({ host = "", port, wsdlPort, proxy }: Settings, usesWsdlPort: boolean): Route => ({
  host: parseAddress(host).host.toLowerCase(),
  port: port ?? DEFAULT_PORT,
  wsdlPort: usesWsdlPort ? (wsdlPort ?? DEFAULT_WSDL_PORT) : undefined,
  proxy: withoutCredentials(proxy)?.trim().replace(/\/$/, "") || undefined,
});

/**
 * Returns a warning if the settings lead to another address or proxy than the profile does. Without it, a
 * variable that is left over in a shell could send a power command to another appliance unnoticed.
 */
export function detourFrom(
  name: string,
  profile: Settings,
  settings: Settings,
  originOf: (setting: SettingName) => string,
): string | undefined {
  if (!profile.host || !settings.host) return undefined;
  const usesWsdlPort = !settings.pfx && !settings.cert;
  const [stored, taken] = [routeOf(profile, usesWsdlPort), routeOf(settings, usesWsdlPort)];
  const differing = (Object.keys(stored) as (keyof Route)[]).filter((key) => stored[key] !== taken[key]);
  if (differing.length === 0) return undefined;
  const show = ({ host = "", port, wsdlPort, proxy }: Route): string =>
    [
      differing.join() === "host" ? host : parseAddress(host, port).authority,
      differing.includes("wsdlPort") && `with WSDL port ${wsdlPort}`,
      proxy && `through ${proxy}`,
    ]
      .filter(Boolean)
      .join(" ");
  const origins = [...new Set(differing.map(originOf))];
  const beat = origins.length > 1 ? "beat" : "beats";
  return `${origins.join(" and ")} ${beat} profile "${name}", so this goes to ${show(taken)} and not to ${show(stored)}.`;
}
