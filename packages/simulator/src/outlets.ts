import type { Session } from "./session.js";

export interface PowerJob {
  readonly operation: string;
  readonly session: Session;
  /** When it begins, and first shows. */
  startedAt: number;
  endsAt: number;
  failureReason?: string;
  /** What ended it before its time. */
  cutOffBy?: "session" | "restart" | "job";
  /** A restart took it out of the statuses. */
  forgotten?: boolean;
  /** The last job before it on its interface that is still remembered. */
  previous?: PowerJob;
}

export const TIME_STAMPS = ["exact", "seconds", "moving", "moving-seconds", "nil"] as const;
export type TimeStamps = (typeof TIME_STAMPS)[number];

export interface PowerBehaviour {
  /** How long a job takes on one interface. @defaultValue 500 */
  powerJobMs: number;
  /** How long after `setNodePower` a job begins. Until then, the earlier job's status shows. @defaultValue 0 */
  powerStartMs: number;
  /** Each interface of a job begins when the one before it has ended. @defaultValue false */
  outletsInTurn: boolean;
  /** `moving` is the time of each read. `seconds` and `moving-seconds` are cut to whole seconds. @defaultValue "exact" */
  timeStamps: TimeStamps;
}

const REASONS = {
  session: "The session ended before the job did.",
  restart: "The appliance restarted.",
  job: "Another job took its place.",
};

/** Newest first. */
export function historyOf(latest: PowerJob | undefined): PowerJob[] {
  const jobs: PowerJob[] = [];
  for (let job = latest; job; job = job.previous) jobs.push(job);
  return jobs;
}

export function cutOff(job: PowerJob, at: number, by: keyof typeof REASONS): void {
  if (job.endsAt <= at) return;
  Object.assign(job, {
    startedAt: Math.min(job.startedAt, at),
    endsAt: at,
    failureReason: REASONS[by],
    cutOffBy: by,
  });
}

/** Unlinks the finished jobs that `statusAt` can never reach again, or a long run would slow down. */
export function dropHidden(latest: PowerJob, now: number): void {
  const history = historyOf(latest);
  const finished = history.filter(({ startedAt, endsAt }) => startedAt <= now && endsAt <= now);
  // A restart can uncover the last result, and the last success says whether the outlet is on.
  const shown = [finished.find(({ forgotten }) => !forgotten), finished.find((job) => !job.failureReason)];
  const kept = history.filter((job) => !finished.includes(job) || shown.includes(job));
  for (const [at, job] of kept.entries()) job.previous = kept[at + 1];
}

function stamp(at: number, now: number, style: TimeStamps): Date | null {
  if (style === "nil") return null;
  const time = style.startsWith("moving") ? now : at;
  return new Date(style.endsWith("seconds") ? time - (time % 1000) : time);
}

/** An interface's entry in `getNodePower`. */
export function statusAt(
  now: number,
  interfaceID: string,
  latest: PowerJob | undefined,
  style: TimeStamps,
): {
  availabilityAndStatus: { interfaceID: string; availability: string; status: string };
  [field: string]: unknown;
} {
  const begun = historyOf(latest).filter(({ startedAt }) => startedAt <= now);
  const job = begun.find(({ forgotten }) => !forgotten);
  const inProgress = job !== undefined && now < job.endsAt;
  const done = begun.find(({ endsAt, failureReason }) => endsAt <= now && !failureReason);
  const isOff = done?.operation === "power off" || done?.operation === "graceful shutdown";
  return {
    availabilityAndStatus: {
      interfaceID,
      availability: inProgress ? "Processing" : "Idle",
      status: isOff ? "Down" : "Up",
    },
    operation: job?.operation,
    inProgress,
    successful: job !== undefined && !inProgress && !job.failureReason,
    failureReason: inProgress ? null : job?.failureReason,
    timeStamp: job && stamp(inProgress ? job.startedAt : job.endsAt, now, style),
  };
}
