// The operations that the managed client's functions and methods call. helpers.test.ts checks this table
// against the client.

import { SESSION } from "./use.js";

const FIND = "node.getNodeByName";
const POWER = ["node.getNodePower", "node.setNodePower"];
const REPORT = ["logging.runReport", "logging.getReportRecords", "logging.deleteReport"];
const INFO = "system.getSystemInfo";

/** These send nothing to the appliance. */
const OFFLINE = `buildUrl findExact findIn inCategories isInterface isUserHeader misfitsOf operationsOf
  powerOperationsOf usersFromRows url`.split(/\s+/);
/** These only keep or end the session, and `connect` already counts those calls. */
const OF_THE_SESSION = ["checkUrls", "close", "withSession"];

export const HELPERS: ReadonlyMap<string, readonly string[]> = new Map([
  ...[...OFFLINE, ...OF_THE_SESSION].map((name): [string, string[]] => [name, []]),
  ...Object.entries({
    connect: [...SESSION, INFO],
    applianceTime: [INFO],
    findNode: [FIND],
    selectNodes: [FIND],
    findConsole: [FIND, "node.getAccessMethodsForNode"],
    holdConsole: ["node.getInterfaceURL"],
    readPower: ["node.getNodePower"],
    planPower: [FIND, "node.getNodePower"],
    power: POWER,
    tryPower: POWER,
    powerMany: POWER,
    reportRecords: REPORT,
    followRecords: [...REPORT, INFO],
    planUsers: ["user.getAllUsers"],
    addUsers: [
      "user.addUser",
      "user.editUser",
      "user.getUser",
      "user.addUserToGroup",
      "user.deleteUserFromGroup",
    ],
  }),
]);
