import type { Command } from "commander";
import type { Context } from "./context.js";

export interface Listed {
  readonly name: string;
  /** The arguments as the list of commands shows them. */
  readonly arguments?: string;
  readonly description: string;
  load(): Promise<(context: Context) => Command>;
}

/** The commands, in the order of the help. Each one's code is loaded only when it is asked for. */
export const COMMANDS: readonly Listed[] = [
  {
    name: "trust",
    description: "show the server certificate, and save it for later commands",
    load: async () => (await import("./setup/trust.js")).trustCommand,
  },
  {
    name: "doctor",
    description: "check each step of the connection and what works, and say how to mend it",
    load: async () => (await import("./doctor/command.js")).doctorCommand,
  },
  {
    name: "record",
    arguments: "<dir>",
    description: "store the appliance's WSDL, inventory and answers, for ccsg-simulate and ccsg-gen compat",
    load: async () => (await import("./record/command.js")).recordCommand,
  },
  {
    name: "profile",
    arguments: "<action> [name]",
    description: "store the given connection flags under a name; passwords are not stored",
    load: async () => (await import("./setup/profile.js")).profileCommand,
  },
  {
    name: "nodes",
    arguments: "[pattern]",
    description: "list nodes; - takes exact names from stdin",
    load: async () => (await import("./inventory/command.js")).nodesCommand,
  },
  {
    name: "devices",
    arguments: "[pattern]",
    description: "list devices",
    load: async () => (await import("./inventory/command.js")).devicesCommand,
  },
  {
    name: "console",
    arguments: "<node>",
    description: "open a node's KVM or serial console in the browser, until Ctrl-C",
    load: async () => (await import("./console/command.js")).consoleCommand,
  },
  {
    name: "power",
    arguments: "<action> [node...]",
    description: "show or switch the power of nodes",
    load: async () => (await import("./power/command.js")).powerCommand,
  },
  {
    name: "report",
    description: "print the appliance's log, or tail it",
    load: async () => (await import("./report/command.js")).reportCommand,
  },
  {
    name: "users",
    arguments: "[action] [file]",
    description: "list the users, or import those of a CSV file",
    load: async () => (await import("./users/command.js")).usersCommand,
  },
  {
    name: "call",
    arguments: "[service] [operation] [json]",
    description: "call any operation; add --help after a service or an operation to learn about it",
    load: async () => (await import("./call/command.js")).callCommand,
  },
];
