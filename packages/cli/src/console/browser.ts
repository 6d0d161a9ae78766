import { spawn } from "node:child_process";

/** Not `start` on Windows, whose shell would act on the URL's `&`. */
function opener(): [program: string, ...args: string[]] {
  const chosen = process.env.BROWSER?.trim();
  if (chosen) return [chosen];
  if (process.platform === "win32") return ["rundll32", "url.dll,FileProtocolHandler"];
  return [process.platform === "darwin" ? "open" : "xdg-open"];
}

/** Starts the browser without a shell, and without waiting, as an opener may run for as long as it does. */
export function openBrowser(url: string, onFailure: (reason: string) => void): void {
  const [program, ...args] = opener();
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("CCSG_")));
  // Detached, so that Ctrl-C here does not close its other windows.
  spawn(program, [...args, url], { env, detached: true, stdio: "ignore" })
    .on("error", (error: NodeJS.ErrnoException) =>
      onFailure(`${program} could not be started (${error.code})`),
    )
    .on("exit", (status) => status && onFailure(`${program} ended with status ${status}`))
    .unref();
}
