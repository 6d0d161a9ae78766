export { type Appliance, type ApplianceOptions, createAppliance, type Injection } from "./appliance.js";
export * from "./inventory.js";
export { type Simulator, type SimulatorOptions, startSimulator } from "./server.js";
export type { FaultCode, LogRecord } from "./state.js";
