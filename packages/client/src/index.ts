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
export type { ConnectOptions } from "./options.js";
export type { PowerOptions, PowerProgress } from "./power/power.js";
export type { InterfaceProgress, PowerState } from "./power/power-job.js";
export type { ReportFilter, ReportOptions, ReportProgress } from "./reports/report-records.js";
export { apiVersion, services } from "./services.generated.js";
