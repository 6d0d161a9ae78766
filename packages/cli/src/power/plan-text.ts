import type { PlannedInterface, PlannedJob } from "@ccsg/client";

const MOST_NAMED = 5;

function interfaceLines({ interfaceID, name, type, alsoFeeds }: PlannedInterface): string[] {
  const line = `    ${[interfaceID, name, type && `(${type})`].filter(Boolean).join(" ")}`;
  if (alsoFeeds.length === 0) return [line];
  const more = alsoFeeds.length > MOST_NAMED ? ` and ${alsoFeeds.length - MOST_NAMED} more` : "";
  const others = `${alsoFeeds.slice(0, MOST_NAMED).join(", ")}${more}`;
  return [line, `      warning: This outlet also feeds ${others}, which you have not chosen.`];
}

export const planLines = (plan: readonly PlannedJob[]): string[] =>
  plan.flatMap(({ nodeName, interfaces, error }) => [
    `  ${nodeName}`,
    ...(error
      ? [`    warning: It will not be switched. ${error.message}`]
      : interfaces.flatMap(interfaceLines)),
  ]);

export const planJson = (plan: readonly PlannedJob[], operation: string): object[] =>
  plan.map(({ nodeName, interfaces, error }) => ({
    nodeName,
    operation,
    interfaces: interfaces.map(({ status: _, ...shown }) => shown),
    message: error?.message,
  }));
