import { spawn } from "node:child_process";
import { platform } from "node:os";
import type { Surroundings } from "@ccsg/command-line";

/** Not `start` on Windows, whose shell would act on the URL's `&`. */
function opener(chosen: string | undefined): [program: string, ...args: string[]] {
  if (chosen) return [chosen];
  if (platform() === "win32") return ["rundll32", "url.dll,FileProtocolHandler"];
  return [platform() === "darwin" ? "open" : "xdg-open"];
}

/** Starts the browser without a shell, and without waiting, as an opener may run for as long as it does. */
export function openBrowser(
  { env: all, cwd }: Surroundings,
  url: string,
  onFailure: (reason: string) => void,
): void {
  const [program, ...args] = opener(all.BROWSER?.trim());
  const env = Object.fromEntries(Object.entries(all).filter(([name]) => !name.startsWith("CCSG_")));
  // Detached, so that Ctrl-C here does not close its other windows.
  spawn(program, [...args, url], { env, cwd, detached: true, stdio: "ignore" })
    .on("error", (error: NodeJS.ErrnoException) =>
      onFailure(`${program} could not be started (${error.code})`),
    )
    .on("exit", (status) => status && onFailure(`${program} ended with status ${status}`))
    .unref();
}
