// Appliances that differ from the reconstruction in the ways that a real one may. All are invented.

import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describeSet, openSnapshot } from "@ccsg/snapshots";
import { RECONSTRUCTION } from "../reconstruction/files.js";

const content = (type) => new RegExp(`(<complexType name="${type}">\\s*<sequence>)([^]*?)(</sequence>)`);
const element = (name, type) =>
  `<element name="${name}" type="${type}"${type === "string" ? ' nillable="true"' : ""}/>`;

// These helpers make edits of a WSDL. Each edit is `[service, from, to]`.

export const append = (service, type, name, of = "string") => [
  service,
  content(type),
  `$1$2${element(name, of)}$3`,
];
export const insertBefore = (service, type, before, name, of = "string") => [
  service,
  new RegExp(`(<complexType name="${type}">[^]*?)(<element name="${before}")`),
  `$1${element(name, of)}$2`,
];
export const rename = (service, from, to) => [service, new RegExp(from, "g"), to];
export const withoutResult = (service, operation) => [service, content(`${operation}Response`), "$1$3"];
export const moveNamespace = (service) => [service, /(http:\/\/com\.raritan[^"]*?)(\/types)?"/g, '$1.v2$2"'];

/** Adds an operation with the parameters and result of an existing one. */
export const copyOperation = (service, from, to) => [
  service,
  new RegExp(
    `<(complexType|message|operation) name="(\\w+_)?${from}(Response)?"[^]*?</\\1>|<element name="${from}(Response)?"[^>]*/>`,
    "g",
  ),
  (whole) => whole + whole.replaceAll(from, to),
];

export const DIFFERENT = [
  ...["System", "Device", "Category", "User", "Logging"].map((name) => moveNamespace(`${name}Management`)),
  rename("SystemManagement", "WSAPIVersion", "wsAPIVersion"),
  rename("NodeManagement", '"interfaceID"', '"InterfaceID"'),
  withoutResult("DeviceManagement", "deleteDevice"),
  append("NodeManagement", "setNodePower", "String_7"),
  append("NodeManagement", "NodeData", "rack"),
  append("LoggingManagement", "runReport", "boolean_9", "boolean"),
  copyOperation("NodeManagement", "renameNode", "labelNode"),
];

/** Writes the WSDL into `parent/apiVersion`, which the simulator takes as its `snapshot`. */
export function writeFirmware(parent, apiVersion = "1.2.0", edits = DIFFERENT) {
  const [source, folder] = [join(RECONSTRUCTION, "1.2.0"), join(parent, apiVersion)];
  const names = readdirSync(source).filter((name) => name.endsWith(".wsdl"));
  const files = new Map(names.map((name) => [name, readFileSync(join(source, name), "utf8")]));
  for (const [service, from, to] of edits) {
    const name = `${service}Service.wsdl`;
    if (files.get(name).search(from) < 0) throw new Error(`${name} has nothing that matches ${from}.`);
    files.set(name, files.get(name).replace(from, to));
  }
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of files) writeFileSync(join(folder, name), text);
  return folder;
}

/** Makes a running simulator serve another snapshot, at the same address and with the same certificates. */
export async function installFirmware({ appliance }, versionOrFolder, options) {
  const snapshot = await openSnapshot(versionOrFolder);
  Object.assign(appliance, { snapshot, services: (await describeSet(snapshot, options)).services });
}

/** Makes the simulator answer 404 for its WSDL, while it still answers calls. */
export const withholdWsdl = ({ appliance }) =>
  Object.assign(appliance, { snapshot: { ...appliance.snapshot, files: new Map() } });

/**
 * Makes one service's WSDL answer 404 to the next `times` requests, as in a restart. Returns a function that
 * ends this early.
 */
export function withholdService({ appliance }, service, times = Number.POSITIVE_INFINITY) {
  const files = new Map(appliance.snapshot.files);
  const known = appliance.snapshot.files;
  files.get = (name) => (name.startsWith(service) && times-- > 0 ? undefined : known.get(name));
  appliance.snapshot = { ...appliance.snapshot, files };
  return () => {
    times = 0;
  };
}
