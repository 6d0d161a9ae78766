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

/**
 * The codes in the simulator's faults. The programming guide gives no fault codes, so these are invented, and
 * a program should not expect them from an appliance.
 */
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

/** Drops the fields that are `undefined`, which would replace the defaults when spread over them. */
const defined = <Fields extends object>(fields: Optional<Fields> = {}): Partial<Fields> =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Partial<Fields>;

export interface StateOptions extends Readonly<Optional<PowerBehaviour>> {
  /** The name of the SuperUser, the account to sign on with. @defaultValue "admin" */
  readonly username?: string | undefined;
  /** The SuperUser's password. @defaultValue "simulated" */
  readonly password?: string | undefined;
  /**
   * How many nodes the synthetic inventory has. They are named `node-1`, `node-2` and so on.
   * @defaultValue 12
   */
  readonly nodes?: number | undefined;
  /**
   * Your own nodes, devices, users, groups and categories. Each list that you give is copied, and replaces
   * that part of the synthetic or recorded inventory.
   */
  readonly inventory?: Optional<Inventory> | undefined;
}

/** The options of an appliance's `restart()`. */
export interface RestartOptions {
  /** How long every connection is cut after the restart. @defaultValue 0 */
  readonly downMs?: number | undefined;
  /** How long every call gets a plain server fault, once `downMs` is over. @defaultValue 0 */
  readonly startingMs?: number | undefined;
  /**
   * Makes each power status show the last job that had finished, instead of going blank.
   * @defaultValue false
   */
  readonly keepsResults?: boolean | undefined;
}

export const SUPER_USER_GROUP = "CC Super-User";
const IDLE_MS = 300_000;

/** Everything that the simulated appliance remembers. Tests may read and change it. */
export class State implements PowerBehaviour {
  /** The nodes, devices, users, groups and categories. Calls change them, and so may a test. */
  readonly inventory: Inventory;
  /** The account that the `username` and `password` options describe. It cannot be deleted. */
  readonly superUser: SimulatedUser & { password: string };
  /** The open sessions, by ID. A session expires after five minutes without a call. */
  readonly sessions: Map<string, Session> = new Map();
  /**
   * The latest job of each power interface, by the interface's ID.
   *
   * A quick job that repeats a node's last operation takes the client a few seconds to prove, and its outcome
   * is unknown with nil or moving time stamps. To avoid both, change the operation, or call
   * `powerJobs.clear()` first.
   */
  readonly powerJobs: Map<string, PowerJob> = new Map();
  /** The records that reports are made from, in the order in which they were added. */
  readonly log: LogRecord[] = [];
  /** The recorded data, if the appliance was created from a `recording`. */
  readonly twin: Twin | undefined;
  /** How long a power job takes on one interface. A change applies to later jobs. */
  powerJobMs: number;
  /** How long after `setNodePower` a job begins. A change applies to later jobs. */
  powerStartMs: number;
  /** Whether a job's interfaces run one after the other. A change applies to later jobs. */
  outletsInTurn: boolean;
  /** How power statuses are stamped. A change applies from the next read. */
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
    // The API cannot list groups, so a twin takes them from its users. A twin also leaves the SuperUser out
    // of its users, unless the recorded site has a user of that name.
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
    // Duplicate names get a number, except on a twin, which keeps the names of the recorded site.
    for (const node of twin ? [] : start.nodes) {
      node.name = uniqueName(node.name, taken);
      taken.add(node.name);
    }
  }

  /** Every account: the users in the inventory, and the SuperUser, whom a twin's inventory may lack. */
  get accounts(): SimulatedUser[] {
    const { users } = this.inventory;
    return this.twin && !users.includes(this.superUser) ? [this.superUser, ...users] : users;
  }

  /**
   * Whether an interface can be switched, which is so if its type starts with "Power Control". On a twin, the
   * type has to contain "power" in any letter case, or be one that the recorded `getNodePower` listed.
   */
  isPower({ type }: SimulatedInterface): boolean {
    if (!this.twin) return type.startsWith("Power Control");
    return this.twin.powerTypes.has(type) || /power/i.test(type ?? "");
  }

  /** Returns the appliance's time in milliseconds: `Date.now()` plus all that `advance()` has added. */
  now(): number {
    return Date.now() + this.#offsetMs;
  }

  /**
   * Moves the appliance's clock forward, so that power jobs finish and idle sessions expire without a wait.
   * `advance(300_000)` expires every session.
   */
  advance(ms: number): void {
    this.#offsetMs += ms;
    this.expireIdleSessions();
  }

  /**
   * Ends the sessions that have been unused for five minutes. Calls and `advance()` do this by themselves.
   */
  expireIdleSessions(): void {
    for (const session of this.sessions.values()) {
      if (this.now() - session.usedAt >= IDLE_MS) this.end(session, session.usedAt + IDLE_MS);
    }
  }

  /** Ends every session at once, with its reports and its running power jobs. */
  expireAllSessions(): void {
    for (const session of this.sessions.values()) this.end(session);
  }

  /** Ends one session at the time `at`. Its reports are lost, and its running power jobs fail. */
  end(session: Session, at: number = this.now()): void {
    this.sessions.delete(session.id);
    for (const job of this.allPowerJobs()) if (job.session === session) cutOff(job, at, "session");
  }

  /**
   * Simulates a restart, which ends every session and every running power job. The appliance cuts connections
   * for `downMs`, and then answers with server faults for `startingMs`. Power statuses go blank, or with
   * `keepsResults` back to the last job that had finished.
   */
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

  /**
   * How far a restart has got: `down` during `downMs`, `starting` during `startingMs`, and otherwise `up`.
   */
  get phase(): "down" | "starting" | "up" {
    if (this.now() < this.#downUntil) return "down";
    return this.now() < this.#startingUntil ? "starting" : "up";
  }

  /**
   * Lists the power jobs of all interfaces that are waiting, running or able to show in a status. An outlet's
   * other finished jobs are forgotten when it gets a new one.
   */
  allPowerJobs(): PowerJob[] {
    return [...this.powerJobs.values()].flatMap(historyOf);
  }

  /** Returns an interface's current power status, as `getNodePower` would give it. */
  statusOf(interfaceID: string): ReturnType<typeof statusAt> {
    return statusAt(this.now(), interfaceID, this.powerJobs.get(interfaceID), this.timeStamps);
  }

  /**
   * Adds a record to the log, stamped with the appliance's time. `more` sets or replaces other fields, such
   * as `entryDateTime`. It always returns true.
   */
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
  /** The caller's session. It is set only for operations that take `sessionID`. */
  readonly session: Session;
  readonly apiVersion: string;
}

/**
 * The simulator's behaviours, by operation name. Each gets an input that has been checked against the
 * overlay.
 */
export type Behaviours = Readonly<Record<string, (input: never, context: Context) => unknown>>;
