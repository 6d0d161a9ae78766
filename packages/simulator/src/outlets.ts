import type { Session } from "./session.js";

/** A simulated power job on one interface. Its times are in milliseconds, by the appliance's clock. */
export interface PowerJob {
  /** The power operation, such as `power cycle`. */
  readonly operation: string;
  /** The session that started the job. The job fails if this session ends first. */
  readonly session: Session;
  /** When the job begins, and first shows in the status. */
  startedAt: number;
  /** When the job ends or ended. */
  endsAt: number;
  /** Why the job fails. A job without a reason succeeds. */
  failureReason?: string;
  /** What ended the job early, if anything did: the end of its session, a restart or another job. */
  cutOffBy?: "session" | "restart" | "job";
  /** Whether a restart has removed the job from the statuses. */
  forgotten?: boolean;
  /** The last job before it on its interface that is still remembered. */
  previous?: PowerJob;
}

export const TIME_STAMPS = ["exact", "seconds", "moving", "moving-seconds", "nil"] as const;
/**
 * How the simulator stamps power statuses.
 *
 * - `exact`: the time at which the job began or, once it is over, ended.
 * - `seconds`: the same, cut to whole seconds.
 * - `moving`: the time of each read.
 * - `moving-seconds`: the time of each read, cut to whole seconds.
 * - `nil`: no time stamp.
 */
export type TimeStamps = (typeof TIME_STAMPS)[number];

/**
 * How power jobs run. Each is an option of the simulator, and a property of its appliance that a test may
 * change.
 */
export interface PowerBehaviour {
  /**
   * How long a job takes on one interface. To make it fail, give the interface `failsWith`.
   * @defaultValue 500
   */
  powerJobMs: number;
  /**
   * How long after `setNodePower` a job begins. Until then, the earlier job's status shows.
   * @defaultValue 0
   */
  powerStartMs: number;
  /**
   * Runs a job's interfaces one after the other, with the sequence interval between them. Otherwise they
   * begin together, and end one sequence interval apart.
   * @defaultValue false
   */
  outletsInTurn: boolean;
  /**
   * The time stamps of power statuses: `exact`, whole `seconds`, `moving` with each read, `moving-seconds`
   * for both, or `nil`. With moving or nil stamps, the client cannot prove a quick job that repeats the last
   * operation, and its outcome is unknown.
   * @defaultValue "exact"
   */
  timeStamps: TimeStamps;
}

const REASONS = {
  session: "The session ended before the job did.",
  restart: "The appliance restarted.",
  job: "Another job took its place.",
};

/** Lists an interface's remembered jobs, newest first. */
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

/** Unlinks the finished jobs that `statusAt` can never show again, so that a long run does not slow down. */
export function dropHidden(latest: PowerJob, now: number): void {
  const history = historyOf(latest);
  const finished = history.filter(({ startedAt, endsAt }) => startedAt <= now && endsAt <= now);
  // Two stay: the last result, which a restart can bring back, and the last success, which says whether the
  // outlet is on.
  const shown = [finished.find(({ forgotten }) => !forgotten), finished.find((job) => !job.failureReason)];
  const kept = history.filter((job) => !finished.includes(job) || shown.includes(job));
  for (const [at, job] of kept.entries()) job.previous = kept[at + 1];
}

function stamp(at: number, now: number, style: TimeStamps): Date | null {
  if (style === "nil") return null;
  const time = style.startsWith("moving") ? now : at;
  return new Date(style.endsWith("seconds") ? time - (time % 1000) : time);
}

/** Builds an interface's entry in `getNodePower`, as it is at the time `now`. */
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
