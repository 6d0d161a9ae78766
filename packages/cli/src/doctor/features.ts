import { type Feature, misfitsOf } from "@ccsg/client";
import { printable } from "@ccsg/runtime/toolkit";
import { type ApiSet, LOCAL_OVERLAY, overlayStub } from "@ccsg/snapshots";
import type { Context } from "../context.js";
import { ignoreClosedPipe } from "../output/output.js";
import { showIn } from "./show.js";

const FEATURES: readonly Feature[] = ["power", "reports", "users"];

/** Says what can work with this WSDL, and prints the overlay for what cannot. */
export async function checkFeatures(
  context: Context,
  { services, unnamed, overlayKeys, origin }: ApiSet,
): Promise<void> {
  const show = showIn(context);
  const misfits = FEATURES.map((feature) => misfitsOf(feature, services));
  for (const [at, feature] of FEATURES.entries()) {
    const found = (misfits[at] ?? []).map(({ message }) => message).join(" ");
    if (found) await show("FAIL", feature, `cannot work: ${found}`);
    else
      await show(
        "ok",
        feature,
        `can work with ${origin === "captured" ? "this WSDL" : "the bundled set, if the appliance matches it"}`,
      );
  }
  const all = misfits.flat();
  const operations = unnamed.filter(({ label }) =>
    all.some(({ service, operation }) => label === `${service}.${operation}`),
  );
  const fields = all.flatMap(({ service, lacking }) =>
    lacking ? { service: overlayKeys[service] as string, ...lacking } : [],
  );
  if (operations.length + fields.length === 0) return;
  const lines = [
    "",
    `Merge this into wsdl/${LOCAL_OVERLAY}, or into a file for --overlay. The names are guessed from the`,
    "types: check each against the appliance's programming guide before you switch anything.",
    ...overlayStub(operations, fields).split("\n"),
  ];
  await context.output.write(`${lines.map(printable).join("\n")}\n`).catch(ignoreClosedPipe);
}
