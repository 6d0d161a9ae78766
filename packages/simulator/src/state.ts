import {
  type Inventory,
  type SimulatedInterface,
  type SimulatedUser,
  syntheticInventory,
} from "./inventory.js";
import {
  cutOff,
  historyOf,
  type PowerBehaviour,
  type PowerJob,
  statusAt,
  type TimeStamps,
} from "./outlets.js";
import type { LogRecord, Session } from "./session.js";
import type { Twin } from "./twin.js";

/** All invented: the appliance's own codes are not documented. */
export type FaultCode =
  | "SIM_SESSION"
  | "SIM_LOGIN"
  | "SIM_NOT_FOUND"
  | "SIM_EXISTS"
  | "SIM_REFUSED"
  | "SIM_INVALID"
  | "SIM_INJECTED";

export class Refusal extends Error {
  readonly code: FaultCode;

  constructor(code: FaultCode, message: string) {
    super(message);
    this.code = code;
  }
}

export function named<Item extends { name: string }>(
  items: readonly Item[],
  name: string,
  what: string,
): Item {
  const item = items.find((each) => each.name === name);
  if (!item) throw new Refusal("SIM_NOT_FOUND", `There is no ${what} "${name}".`);
  return item;
}

export function requireFree(items: readonly { name: string }[], name: string, what: string): void {
  if (items.some((each) => each.name === name))
    throw new Refusal("SIM_EXISTS", `The ${what} "${name}" exists already.`);
}

type Optional<Fields> = { [Name in keyof Fields]?: Fields[Name] | undefined };

/** Spread over defaults, an explicit `undefined` would replace them. */
const defined = <Fields extends object>(fields: Optional<Fields> = {}): Partial<Fields> =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Partial<Fields>;

export interface StateOptions extends Readonly<Optional<PowerBehaviour>> {
  readonly username?: string | undefined;
  readonly password?: string | undefined;
  /** The size of the synthetic inventory. @defaultValue 12 */
  readonly nodes?: number | undefined;
  /** Replaces those parts of the synthetic inventory that it has. */
  readonly inventory?: Optional<Inventory> | undefined;
}

export interface RestartOptions {
  /** How long every connection is then cut. @defaultValue 0 */
  readonly downMs?: number | undefined;
  /** How long after that every call gets a plain server fault. @defaultValue 0 */
  readonly startingMs?: number | undefined;
  /** Statuses go back to the last job that had finished, and not to blank. @defaultValue false */
  readonly keepsResults?: boolean | undefined;
}

export const SUPER_USER_GROUP = "CC Super-User";
const IDLE_MS = 300_000;

/** Everything that the simulated appliance remembers. Tests may read and change it. */
export class State implements PowerBehaviour {
  readonly inventory: Inventory;
  readonly superUser: SimulatedUser & { password: string };
  readonly sessions: Map<string, Session> = new Map();
  /** The latest job of each power interface. */
  readonly powerJobs: Map<string, PowerJob> = new Map();
  readonly log: LogRecord[] = [];
  /** What it has from a recording, if it is a twin. */
  readonly twin: Twin | undefined;
  powerJobMs: number;
  powerStartMs: number;
  outletsInTurn: boolean;
  timeStamps: TimeStamps;
  #offsetMs = 0;
  #downUntil = 0;
  #startingUntil = 0;

  constructor(
    {
      username = "admin",
      password = "simulated",
      nodes = 12,
      inventory,
      powerJobMs = 500,
      powerStartMs = 0,
      outletsInTurn = false,
      timeStamps = "exact",
    }: StateOptions,
    twin?: Twin,
  ) {
    const start = {
      ...syntheticInventory(twin ? 0 : nodes),
      ...twin?.inventory,
      ...defined<Inventory>(structuredClone(inventory)),
    };
    const recorded = twin && start.users.find(({ name }) => name === username);
    this.superUser = recorded
      ? Object.assign(recorded, { password })
      : { name: username, password, groups: [SUPER_USER_GROUP], remoteAuthentication: false };
    // No read lists the groups, so a twin knows those that have a member. It lists no user that the site lacks.
    const groups = new Set([...start.groups, ...start.users.flatMap((user) => user.groups)]);
    this.inventory = twin
      ? { ...start, groups: [...groups] }
      : { ...start, users: [this.superUser, ...start.users] };
    this.twin = twin;
    this.powerJobMs = powerJobMs;
    this.powerStartMs = powerStartMs;
    this.outletsInTurn = outletsInTurn;
    this.timeStamps = timeStamps;
    const taken = new Set<string>();
    // A site that has two nodes of one name has them on its twin too.
    for (const node of twin ? [] : start.nodes) {
      node.name = uniqueName(node.name, taken);
      taken.add(node.name);
    }
  }

  /** The listed users, and the SuperUser, whom a twin may not list. */
  get accounts(): SimulatedUser[] {
    const { users } = this.inventory;
    return this.twin && !users.includes(this.superUser) ? [this.superUser, ...users] : users;
  }

  isPower({ type }: SimulatedInterface): boolean {
    if (!this.twin) return type.startsWith("Power Control");
    return this.twin.powerTypes.has(type) || /power/i.test(type ?? "");
  }

  now(): number {
    return Date.now() + this.#offsetMs;
  }

  /** Moves the clock forward. */
  advance(ms: number): void {
    this.#offsetMs += ms;
    this.expireIdleSessions();
  }

  expireIdleSessions(): void {
    for (const session of this.sessions.values()) {
      if (this.now() - session.usedAt >= IDLE_MS) this.end(session, session.usedAt + IDLE_MS);
    }
  }

  expireAllSessions(): void {
    for (const session of this.sessions.values()) this.end(session);
  }

  /** A session takes its reports and its running power jobs with it. */
  end(session: Session, at: number = this.now()): void {
    this.sessions.delete(session.id);
    for (const job of this.allPowerJobs()) if (job.session === session) cutOff(job, at, "session");
  }

  /** Ends every session and every running power job. */
  restart({ downMs = 0, startingMs = 0, keepsResults = false }: RestartOptions = {}): void {
    const now = this.now();
    for (const job of this.allPowerJobs()) {
      job.forgotten ||= !keepsResults || job.endsAt > now;
      cutOff(job, now, "restart");
    }
    this.sessions.clear();
    this.#downUntil = now + downMs;
    this.#startingUntil = this.#downUntil + startingMs;
  }

  get phase(): "down" | "starting" | "up" {
    if (this.now() < this.#downUntil) return "down";
    return this.now() < this.#startingUntil ? "starting" : "up";
  }

  /** The jobs of all interfaces, but for finished ones that no status could show when a later one was sent. */
  allPowerJobs(): PowerJob[] {
    return [...this.powerJobs.values()].flatMap(historyOf);
  }

  statusOf(interfaceID: string): ReturnType<typeof statusAt> {
    return statusAt(this.now(), interfaceID, this.powerJobs.get(interfaceID), this.timeStamps);
  }

  record(messageType: string, userName: string, message: string, more: Optional<LogRecord> = {}): true {
    this.log.push({
      entryDateTime: new Date(this.now()),
      messageType,
      userName,
      message,
      userIPAddress: "127.0.0.1",
      ...defined<LogRecord>(more),
    });
    return true;
  }
}

export function uniqueName(wanted: string, taken: ReadonlySet<string>): string {
  let name = wanted;
  for (let count = 1; taken.has(name); count++) name = `${wanted}(${count})`;
  return name;
}

export interface Context {
  readonly state: State;
  /** Only for operations that take `sessionID`. */
  readonly session: Session;
  readonly apiVersion: string;
}

/** By operation. The input has been checked against the overlay before it gets here. */
export type Behaviours = Readonly<Record<string, (input: never, context: Context) => unknown>>;
