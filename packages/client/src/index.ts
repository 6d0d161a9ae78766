export { CcsgError } from "@ccsg/runtime";
export type { Api, RereadApi } from "./api/catalog.js";
export { type Feature, type Misfit, misfitsOf } from "./api/fit.js";
export type {
  Client,
  ClientMethods,
  CloseOptions,
  Managed,
  ManagedServices,
  NamedCallOptions,
} from "./client.js";
export { connect } from "./connect.js";
export { buildUrl } from "./nodes/build-url.js";
export { findExact } from "./nodes/find-exact.js";
export {
  type CategoryValue,
  inCategories,
  type NamedNode,
  type NodeSelection,
  type SelectedNodes,
  selectNodes,
} from "./nodes/select-nodes.js";
export type { ConnectOptions } from "./options.js";
export { powerOperationsOf } from "./power/operations.js";
export {
  isInterface,
  type NodePower,
  type PlannedInterface,
  type PlannedJob,
  type PlanOptions,
  type PowerInterface,
  planPower,
  readPower,
} from "./power/plan.js";
export type { PowerOptions, PowerProgress } from "./power/power.js";
export type { InterfaceProgress, PowerState } from "./power/power-job.js";
export { type PowerManyOptions, type PowerTarget, powerMany } from "./power/power-many.js";
export type { PowerOutcome, PowerResult } from "./power/result.js";
export type { ReportFilter, ReportOptions, ReportProgress } from "./reports/report-records.js";
export { apiVersion, services } from "./services.generated.js";
export { Limiter } from "./session/limiter.js";
