import type { ReportRecord } from "@ccsg/logging";
import type { NodeData, PowerInterfaceStatus, PowerOperation, URLObject } from "@ccsg/node";
import type { CallOptions } from "@ccsg/runtime";
import type { NamedCalls } from "./api/named-calls.js";
import type { ConsoleChoice, NodeConsole } from "./nodes/consoles.js";
import type { HoldOptions } from "./nodes/hold-console.js";
import type { PowerOptions } from "./power/power.js";
import type { PowerResult } from "./power/result.js";
import type { FollowFilter, FollowOptions } from "./reports/follow-records.js";
import type { ReportFilter, ReportOptions } from "./reports/report-records.js";
import type { Clients } from "./services.generated.js";

type WithoutSession<Input> = Input extends { sessionID: string }
  ? Omit<Input, "sessionID"> & { sessionID?: string | undefined }
  : Input;

/**
 * A generated client whose `sessionID` is filled in for you. An input with no required field can be left out.
 * A call that passes its own `sessionID` bypasses the managed session.
 */
export type Managed<Generated> = {
  readonly [Name in keyof Generated]: Generated[Name] extends (
    input: infer Input,
    options?: infer Options,
  ) => infer Result
    ? Record<never, never> extends WithoutSession<Input>
      ? (input?: WithoutSession<Input>, options?: Options) => Result
      : (input: WithoutSession<Input>, options?: Options) => Result
    : never;
};

/** The managed client of each generated service, by the service's name. */
export type ManagedServices = { readonly [Name in keyof Clients]: Managed<Clients[Name]> };

/** The options of a client's `close()`. */
export interface CloseOptions {
  /**
   * Signs off without waiting for calls or power jobs, which makes running jobs fail. It also ends the wait
   * of an earlier `close()`.
   * @defaultValue false
   */
  readonly force?: boolean | undefined;
}

/** The members that a {@link Client} has besides its services. */
export interface ClientMethods extends NamedCalls, AsyncDisposable {
  /**
   * Every service, by name. A service that is named like a member of the client, such as `power`, is
   * available only here.
   */
  readonly services: ManagedServices;
  /**
   * The names of the nodes on which this client has a power job waiting or running. A sign-off would make the
   * running jobs fail.
   */
  readonly runningPowerJobs: string[];
  /**
   * When a call last returned a console or client URL, in milliseconds like `Date.now()`, or `undefined` if
   * there is no such URL. `close()` ends the consoles that were opened from these URLs, so check this before
   * closing. Call `checkUrls()` first to leave out the sessions that have ended.
   */
  readonly lastUrlAt: number | undefined;
  /**
   * Asks the appliance whether the sessions that handed out URLs are still alive. The URLs of dead sessions
   * are forgotten, and stop counting for `lastUrlAt`. For a live session, the check counts as a use.
   */
  checkUrls(): Promise<void>;
  /**
   * Switches a node's power, and resolves with the final status of each interface once all have succeeded.
   *
   * It waits for earlier jobs on the node's interfaces, starts the job and watches it to its end. The jobs of
   * one client queue by interface, because nodes may share an outlet. A status read that fails while the job
   * is watched is repeated until `timeoutMs` is over.
   *
   * Every outcome but success throws a `CcsgError`. If its `outcomeUnknown` is true, check the node before
   * you try again. {@link PowerOutcome} explains the outcomes, and `tryPower()` returns them without
   * throwing.
   *
   * If the operations that it needs lack the programming guide's names, it fails with kind `unsupported` and
   * sends nothing. {@link misfitsOf} lists the reasons.
   *
   * @example
   * ```ts
   * import { CcsgError, type Client } from "@ccsg/client";
   *
   * declare const cc: Client;
   *
   * try {
   *   await cc.power("web-1", "power cycle", { reasonForAccess: "Hung kernel" });
   * } catch (error) {
   *   if (error instanceof CcsgError && error.outcomeUnknown) console.error("Check web-1 first.");
   *   throw error;
   * }
   * ```
   */
  power(nodeName: string, operation: PowerOperation, options?: PowerOptions): Promise<PowerInterfaceStatus[]>;
  /**
   * Runs a power job as `power()` does, but resolves with a result whatever the outcome is. It rejects only
   * if one of your callbacks throws. {@link PowerOutcome} explains the outcomes.
   */
  tryPower(nodeName: string, operation: PowerOperation, options?: PowerOptions): Promise<PowerResult>;
  /**
   * Runs a report on the appliance's log, and yields all of its records. `filter` takes the filters of
   * `runReport`. Only the current page and the next are held in memory. The report is deleted when the loop
   * ends, whether it finishes, breaks or throws.
   *
   * - A report that is lost with its session, or that ends early, throws.
   * - A control character that XML forbids reads as U+FFFD. If a record cannot be read at all, the records
   *   before it are yielded, and the error gives its number.
   * - If `runReport` or `deleteReport` is lost on the network, the client removes the report by signing its
   *   session off, as soon as nothing else uses that session.
   * - If the operations that it needs lack the programming guide's names, it fails with kind `unsupported`
   *   and sends nothing. {@link misfitsOf} lists the reasons.
   *
   * A report that you run yourself, with `logging.runReport`, keeps its session alive until you delete it.
   *
   * @example
   * ```ts
   * import type { Client } from "@ccsg/client";
   *
   * declare const cc: Client;
   *
   * const startDateTime = new Date(Date.now() - 7 * 86_400_000);
   * for await (const record of cc.reportRecords({ messageType: "Power", startDateTime })) {
   *   console.log(record.entryDateTime, record.userName, record.message);
   * }
   * ```
   */
  reportRecords(
    filter?: ReportFilter,
    options?: ReportOptions,
  ): AsyncGenerator<ReportRecord, void, undefined>;
  /**
   * Tails the appliance's log. It yields each new record once, from `filter.startDateTime` or else from the
   * moment it starts. It goes on until you leave the loop, or until `signal` aborts, which throws kind
   * `aborted`.
   *
   * Every `intervalMs` it runs a report that starts `lookBackMs` before the last report, and skips the
   * records that it has already yielded. These times go by the appliance's clock. If the appliance does not
   * tell its time, the newest time stamp stands in for it. A record is missed if the appliance writes it with
   * a time stamp more than `lookBackMs` before the last report.
   *
   * A failure that may pass, such as an outage or an ended session, goes to `onPause`, and the report is
   * tried again. A refused sign-on, another server certificate, a fault on the first report and a closed
   * client all throw.
   */
  followRecords(
    filter?: FollowFilter,
    options?: FollowOptions,
  ): AsyncGenerator<ReportRecord, void, undefined>;
  /**
   * Returns the node with exactly this name, or `undefined`. The appliance's searches take `_`, `?`, `%`, `*`
   * and `[…]` as wildcards, but here no character is one: `db_1` does not find `db-1`.
   */
  findNode(name: string, options?: CallOptions): Promise<NodeData | undefined>;
  /**
   * Finds the node's KVM or serial console that this user may open, for `holdConsole()`. Pass `choice` to
   * pick among several, or to pick another kind of interface. Unless exactly one console fits, it throws kind
   * `validation` with a message that lists the choices.
   */
  findConsole(nodeName: string, choice?: ConsoleChoice): Promise<NodeConsole>;
  /**
   * Gets a console's URL, passes it to `onUrl`, and keeps the URL's session alive. `method` is what
   * `findConsole()` returns.
   *
   * It resolves when `signal` aborts or the client is closed. It rejects with kind `session` if the appliance
   * ends the session. It waits out a network outage, as the session may survive that.
   */
  holdConsole(
    method: Pick<NodeConsole, "interfaceID" | "applicationId">,
    options: HoldOptions,
  ): Promise<void>;
  /**
   * Turns a `URLObject`, such as the result of `node.getCCSGHTMLClientURL()`, into an address on this
   * appliance. The address holds the session's token, so treat it as a secret. It works while that session
   * lasts. {@link buildUrl} does the same without a client.
   */
  url(parts: URLObject | null): string;
  /**
   * Calls `use` with the managed session's ID, keeps that session alive until `use` ends, and resolves with
   * its result. This is for code that needs a `sessionID` of its own to pass.
   *
   * `use` runs only once. If it throws a fault and the session turns out to be dead, this rejects with kind
   * `session`. A `setNodePower` that you send through this client with the ID is watched like any other, so
   * that `close()` waits for its job.
   */
  withSession<Result>(use: (sessionID: string) => Result | Promise<Result>): Promise<Result>;
  /**
   * Waits for running calls and power jobs, signs off and closes the connections. It waits because a sign-off
   * makes the session's power jobs fail. A sign-off also ends the consoles that were opened from the
   * session's URLs: see `runningPowerJobs` and `lastUrlAt`.
   *
   * - It waits for calls, for `power()`, and for jobs that you started by calling `setNodePower` yourself. A
   *   job that shows nothing in its statuses counts as over after 30 s plus its sequence intervals.
   * - It waits only 3 s for a job that nobody awaits any more, or for the job of your own `setNodePower` once
   *   its status has been unreadable for 30 s. If the job is not over by then, its session is left to expire.
   * - If the client could not work out the node of your own `setNodePower`, that session is left to expire.
   * - It does not wait for `withSession` or a report. A report's loop throws when it needs another page.
   *
   * With `force`, it signs off without waiting. It rejects only if the sign-off failed and the session is
   * known to be still open. A client that is never closed does not keep the process alive.
   */
  close(options?: CloseOptions): Promise<void>;
}

/**
 * A signed-on client, as {@link connect} returns it. It has a property for each service, such as `node` and
 * `user`, whose calls get their `sessionID` filled in. It also has `power`, `reportRecords` and the other
 * members of {@link ClientMethods}. Call `close()` when you are done.
 *
 * Fault codes are undocumented, so after a fault the client checks the session by calling `getSystemInfo`. If
 * that is refused too, the session is dead, and one new sign-on serves all waiting calls.
 *
 * - After a fault on a live session, the call fails with kind `fault`.
 * - On a dead session, a read is repeated on a new one, at most twice. A write fails with kind `session`.
 * - After a network error or HTTP 502, 503 or 504, a read is repeated. A write fails, with `outcomeUnknown`
 *   if it may have arrived.
 *
 * A later sign-on can fail in three ways:
 *
 * - It is refused with the declared exception. The password is never tried again, because accounts lock, and
 *   every call fails with kind `session` until you connect again.
 * - It meets another fault, as during a restart. The waiting calls fail. The next call tries again after a
 *   pause, which doubles from 0.5 s to 60 s.
 * - It is lost on the network. Waiting reads get their retries, and waiting writes fail without being sent.
 */
export type Client = ClientMethods & Omit<ManagedServices, keyof ClientMethods | "then">;
