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

/** A generated client whose `sessionID` is filled in. An input with nothing required can be left out. */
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

export type ManagedServices = { readonly [Name in keyof Clients]: Managed<Clients[Name]> };

export interface CloseOptions {
  /** Signs off without waiting, which makes running power jobs fail. */
  readonly force?: boolean | undefined;
}

export interface ClientMethods extends NamedCalls, AsyncDisposable {
  /** Every service, including any whose name is taken by a member of the client. */
  readonly services: ManagedServices;
  /** The nodes on which this client has a power job waiting or running. */
  readonly runningPowerJobs: string[];
  /** When a call last returned a URL whose console `close()` would end, as `Date.now()` counts. */
  readonly lastUrlAt: number | undefined;
  /** Asks whether the sessions that gave out URLs still live. Those that do not leave `lastUrlAt`. */
  checkUrls(): Promise<void>;
  /** Runs a power operation, and resolves when every interface is shown to have succeeded. */
  power(nodeName: string, operation: PowerOperation, options?: PowerOptions): Promise<PowerInterfaceStatus[]>;
  /** As `power`, but resolves with the outcome, whichever it is. */
  tryPower(nodeName: string, operation: PowerOperation, options?: PowerOptions): Promise<PowerResult>;
  /** Runs a report and yields all of its records. The report is deleted however the loop ends. */
  reportRecords(
    filter?: ReportFilter,
    options?: ReportOptions,
  ): AsyncGenerator<ReportRecord, void, undefined>;
  /** Yields each new record of the log once, through outages and ended sessions, until `signal` aborts. */
  followRecords(
    filter?: FollowFilter,
    options?: FollowOptions,
  ): AsyncGenerator<ReportRecord, void, undefined>;
  /** The node with exactly this name: no character is a wildcard. */
  findNode(name: string, options?: CallOptions): Promise<NodeData | undefined>;
  /** The node's KVM or serial console that this user may open. If not exactly one fits, the error lists the choices. */
  findConsole(nodeName: string, choice?: ConsoleChoice): Promise<NodeConsole>;
  /** Gets a console's URL and keeps its session alive. Resolves on `signal` or `close()`, and rejects if the session ends. */
  holdConsole(
    method: Pick<NodeConsole, "interfaceID" | "applicationId">,
    options: HoldOptions,
  ): Promise<void>;
  /** Turns a `URLObject` into an address on this appliance. It holds the session's token. */
  url(parts: URLObject | null): string;
  /** Lends out the session's ID and keeps it alive until `use` ends. `use` runs once. */
  withSession<Result>(use: (sessionID: string) => Result | Promise<Result>): Promise<Result>;
  /** Waits for running calls and power jobs, signs off and closes the connections. */
  close(options?: CloseOptions): Promise<void>;
}

export type Client = ClientMethods & Omit<ManagedServices, keyof ClientMethods | "then">;
