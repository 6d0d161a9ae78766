import { join } from "node:path";
import { folderWith } from "../folders.js";

/** The guide's names for the reconstruction's parameters of `setNodePower`. */
export const NAMED_BY_POSITION = {
  String_1: "sessionID",
  String_2: "nodeName",
  arrayOfString_3: "powerInterfaceID",
  String_4: "powerOperation",
  Integer_5: "sequenceInterval",
  String_6: "reasonForAccess",
};

/** Writes an owner's overlay that names parameters of `setNodePower`, and returns its path. */
export function powerOverlay(names) {
  const parameters = Object.fromEntries(Object.entries(names).map(([wire, name]) => [wire, { name }]));
  const services = { NodeManagementService: { operations: { setNodePower: { parameters } } } };
  return join(folderWith({ "overlay.json": JSON.stringify({ formatVersion: 1, services }) }), "overlay.json");
}
