import { type Feature, misfitsOf, operationsOf } from "@ccsg/client";
import { type ApiSet, type Finding, hasResult, overlayStub } from "@ccsg/snapshots";
import type { Show } from "./show.js";

const FEATURES: readonly Feature[] = ["power", "reports", "users"];

function checkFeature(
  show: Show,
  feature: Feature,
  api: ApiSet,
  findings: readonly Finding[],
): Promise<boolean> {
  const misfits = misfitsOf(feature, api.services).map(({ message }) => message);
  if (misfits.length > 0) return show("FAIL", feature, `cannot work: ${misfits.join(" ")}`);
  const unanswered = findings.filter(
    (each) => operationsOf(feature).includes(`${each.service}.${each.operation}`) && !hasResult(each),
  );
  const broken = unanswered.find(({ outcome }) => outcome !== "skipped");
  // For power, a refusal counts as a failure. It is tried on a node that this user was just shown, so a
  // missing permission is unlikely.
  if (broken?.refused && feature !== "power")
    return show("warn", feature, `cannot work for this user: ${broken.operation} was refused.`);
  if (broken) return show("FAIL", feature, `cannot work: ${broken.operation} ${broken.outcome}.`);
  const [skipped] = unanswered;
  if (skipped) return show("warn", feature, `fits the WSDL, but ${skipped.operation} could not be tried.`);
  const basis = api.origin === "captured" ? "this WSDL" : "the bundled set, if the appliance matches it";
  return show("ok", feature, `can work with ${basis}`);
}

/** Shows whether each feature can work, judging by the WSDL and the survey. */
export async function checkFeatures(show: Show, api: ApiSet, findings: readonly Finding[]): Promise<void> {
  for (const feature of FEATURES) await checkFeature(show, feature, api, findings);
}

/** Returns an overlay to start from, for the features that do not fit the WSDL. */
export function suggestedOverlay({ services, unnamed, overlayKeys }: ApiSet): string | undefined {
  const misfits = FEATURES.flatMap((feature) => misfitsOf(feature, services));
  const operations = unnamed.filter(({ label }) =>
    misfits.some(({ service, operation }) => label === `${service}.${operation}`),
  );
  const fields = misfits.flatMap(({ service, lacking }) =>
    lacking ? { service: overlayKeys[service] as string, ...lacking } : [],
  );
  return operations.length + fields.length > 0 ? overlayStub(operations, fields) : undefined;
}
