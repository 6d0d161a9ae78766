import { spawn } from "node:child_process";
import { platform } from "node:os";
import type { Surroundings } from "@ccsg/command-line";

/** Returns the command that opens a URL. On Windows it avoids `start`, whose shell would act on an `&`. */
function opener(chosen: string | undefined): [program: string, ...args: string[]] {
  if (chosen) return [chosen];
  if (platform() === "win32") return ["rundll32", "url.dll,FileProtocolHandler"];
  return [platform() === "darwin" ? "open" : "xdg-open"];
}

/** Starts the browser without a shell. It does not wait, as the opener may run until the browser closes. */
export function openBrowser(
  { env: all, cwd }: Surroundings,
  url: string,
  onFailure: (reason: string) => void,
): void {
  const [program, ...args] = opener(all.BROWSER?.trim());
  const env = Object.fromEntries(Object.entries(all).filter(([name]) => !name.startsWith("CCSG_")));
  // The browser is detached, so that Ctrl-C here does not close its other windows.
  spawn(program, [...args, url], { env, cwd, detached: true, stdio: "ignore" })
    .on("error", (error: NodeJS.ErrnoException) =>
      onFailure(`${program} could not be started (${error.code})`),
    )
    .on("exit", (status) => status && onFailure(`${program} ended with status ${status}`))
    .unref();
}
