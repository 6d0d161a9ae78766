// Which operations the survey tries, and in what order. No overlay can add a write to them.

import type { Operation, Service } from "@ccsg/runtime";
import { reachableTypes, shapeOf } from "@ccsg/runtime/toolkit";
import { guideRules } from "../overlay/guide.js";
import { type Target, targetNamed, targetsIn } from "../snapshot/signed-on.js";

export const SYSTEM_INFO = "getSystemInfo";
export const RUN_REPORT = "runReport";
export const DELETE_REPORT = "deleteReport";

export interface Step extends Target {
  /** Why it is not tried, whatever the appliance holds. */
  readonly skip?: string;
}

const takes = (target: Target | undefined, ...names: string[]): boolean =>
  target !== undefined && names.every((name) => shapeOf(target.operation.request).byName.has(name));

const givesUrl = ({ name, reply }: Operation): boolean =>
  [name, ...[...reachableTypes([reply])].map((type) => type.name ?? "")].some((each) => /URL|Url/.test(each));

function stepFor(target: Target, canReport: boolean): Step[] {
  const { service, operation } = target;
  if ([RUN_REPORT, DELETE_REPORT].includes(operation.name))
    return [{ ...target, skip: canReport ? undefined : "The report could not be kept short and deleted." }];
  const guide = guideRules(service.name, operation.name, true);
  if (guide?.effect === "write") return [];
  if (givesUrl(operation)) return [{ ...target, skip: "It gives out a URL that opens the session." }];
  if (operation.effect === "read") return [target];
  const skip = guide
    ? "Its parameters are not the guide's, so it counts as a write. Name them in an overlay."
    : "It is not known to be a read. An overlay can say so.";
  return [{ ...target, skip }];
}

/** Each step comes after those that `sourcesOf` names for it, and the report is deleted last. */
export function planSurvey(
  services: readonly Service[],
  sourcesOf: (operation: Operation) => string[],
): Step[] {
  const canReport =
    takes(targetNamed(services, RUN_REPORT), "sessionID", "numberOfRecordsToGet") &&
    takes(targetNamed(services, DELETE_REPORT), "sessionID", "reportID");
  const steps = targetsIn(services).flatMap((target) => stepFor(target, canReport));
  const seen = new Set<Step>();
  const ordered: Step[] = [];
  const add = (step: Step): void => {
    if (seen.has(step)) return;
    seen.add(step);
    const sources = step.skip ? [] : sourcesOf(step.operation);
    steps.filter(({ operation }) => sources.includes(operation.name)).forEach(add);
    ordered.push(step);
  };
  const isLast = ({ operation }: Step): number => Number(operation.name === DELETE_REPORT);
  steps.toSorted((a, b) => isLast(a) - isLast(b)).forEach(add);
  return ordered;
}
