export { type Appliance, type ApplianceOptions, createAppliance, type Injection } from "./appliance.js";
export * from "./inventory.js";
export type { PowerBehaviour, PowerJob, TimeStamps } from "./outlets.js";
export { type Simulator, type SimulatorOptions, startSimulator } from "./server.js";
export type { LogRecord } from "./session.js";
export type { FaultCode, RestartOptions } from "./state.js";
