import type { Finding } from "@ccsg/snapshots";
import type { Show } from "./show.js";

const SHOWN_DRIFTS = 5;

async function showFinding(show: Show, finding: Finding): Promise<void> {
  const { service, operation, outcome, reason, refused, unreadable, drift = [] } = finding;
  const check = `${service} service`;
  if (outcome === "skipped") await show("skip", check, `${operation} was skipped. ${reason}`);
  else if (refused)
    await show("warn", check, `${operation} faulted. This user may lack the permission. ${reason}`);
  else if (outcome === "faulted") await show("FAIL", check, `${operation} faulted. ${reason}`);
  else if (unreadable) await show("FAIL", check, `${operation} drifted. ${reason}`);
  else await show(drift.length > 0 ? "warn" : "ok", check, `${operation} ${outcome}`);
  for (const { path, message } of drift.slice(0, SHOWN_DRIFTS))
    await show("warn", "drift", `${service}.${operation} ${path}: ${message}`);
  if (drift.length > SHOWN_DRIFTS) await show("warn", "drift", `${drift.length - SHOWN_DRIFTS} more`);
}

/** Shows the findings sorted by service. Within a service, they keep the order of the survey. */
export async function showFindings(show: Show, findings: readonly Finding[]): Promise<void> {
  for (const finding of findings.toSorted((a, b) => a.service.localeCompare(b.service, "en")))
    await showFinding(show, finding);
}

export function checkClock(show: Show, skewMs: number | undefined): Promise<boolean> {
  if (skewMs === undefined) return show("warn", "clock", "The appliance does not tell its time.");
  const seconds = Math.round(skewMs / 1000);
  const text = `the appliance is ${Math.abs(seconds)} s ${seconds < 0 ? "behind" : "ahead"}`;
  return Math.abs(seconds) <= 60
    ? show("ok", "clock", text)
    : show("warn", "clock", `${text}, which shifts report ranges. Use NTP on both sides.`);
}
