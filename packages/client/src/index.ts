export { CcsgError } from "@ccsg/runtime";
export type { Api, RereadApi } from "./api/catalog.js";
export { type Feature, type Misfit, misfitsOf, operationsOf } from "./api/fit.js";
export type { NamedCallOptions, StopOptions } from "./api/named-calls.js";
export { findIn, type Target } from "./api/target.js";
export type {
  Client,
  ClientMethods,
  CloseOptions,
  Managed,
  ManagedServices,
} from "./client.js";
export { connect } from "./connect.js";
export { buildUrl } from "./nodes/build-url.js";
export type { ConsoleChoice, NodeConsole } from "./nodes/consoles.js";
export { findExact } from "./nodes/find-exact.js";
export type { HoldOptions } from "./nodes/hold-console.js";
export { isInterface } from "./nodes/is-interface.js";
export {
  type CategoryValue,
  inCategories,
  type NamedNode,
  type NodeSelection,
  type SelectedNodes,
  type SelectOptions,
  selectNodes,
} from "./nodes/select-nodes.js";
export type { ConnectOptions } from "./options.js";
export type { InterfaceProgress, PowerState } from "./power/job-evidence.js";
export { DEFAULT_POWER_TIMEOUT_MS } from "./power/job-watcher.js";
export { powerOperationsOf } from "./power/operations.js";
export {
  type PlannedInterface,
  type PlannedJob,
  type PlanOptions,
  planPower,
} from "./power/plan.js";
export type { PowerOptions, PowerProgress } from "./power/power.js";
export { type PowerManyOptions, type PowerTarget, powerMany } from "./power/power-many.js";
export { type NodePower, type PowerInterface, readPower } from "./power/read-power.js";
export type { PowerOutcome, PowerResult } from "./power/result.js";
export { applianceTime } from "./reports/appliance-time.js";
export type { FollowFilter, FollowOptions } from "./reports/follow-records.js";
export type { ReportFilter, ReportOptions, ReportProgress } from "./reports/report-records.js";
export { apiVersion, services } from "./services.generated.js";
export { Limiter } from "./session/limiter.js";
export type { UserDifference } from "./users/differences.js";
export { addUsers, type UserResult } from "./users/import-users.js";
export { type PlannedUser, type PlanUsersOptions, planUsers, type UserPlan } from "./users/plan-users.js";
export {
  isUserHeader,
  type Row,
  type SheetOptions,
  USER_COLUMNS,
  type UserRow,
  type UserTable,
  usersFromRows,
} from "./users/user-rows.js";
