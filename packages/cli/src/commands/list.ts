import type { ConnectionFlags } from "@ccsg/command-line";
import { Command } from "commander";
import { type CategoryFlags, categoryOption, labelsText, listNodes } from "../choose-nodes.js";
import { say, toJson, write } from "../output.js";
import { type Session, withSession } from "../session.js";
import { type Cell, createTable } from "../table.js";

function listCommand<Item>(
  name: string,
  find: (session: Session, pattern: string, flags: CategoryFlags) => Promise<Item[]>,
  header: string[],
  row: (item: Item) => Cell[],
): Command {
  return new Command(name)
    .description(`list ${name}`)
    .argument("[pattern]", "* and % match any text, ? and _ one character, [0-9] a range", "*")
    .option("--json", "print every field, as a JSON array")
    .action((pattern: string, flags: ConnectionFlags & CategoryFlags & { json?: boolean }) =>
      withSession(flags, async (session) => {
        const items = await find(session, pattern, flags);
        if (flags.json) await write(toJson(items, 2));
        else if (items.length > 0) await write(createTable(header)(items.map(row)));
        else
          say(`No ${name} match "${pattern}"${flags.category ? ` with ${labelsText(flags.category)}` : ""}.`);
      }),
    );
}

export const nodesCommand = (): Command =>
  listCommand("nodes", listNodes, ["NAME", "INTERFACES"], (node) => [
    node.name,
    node.interfacesData.map(({ name }) => name).join(", "),
  ])
    .description("list nodes; - takes exact names from stdin")
    .addOption(categoryOption());

export const devicesCommand = (): Command =>
  listCommand(
    "devices",
    ({ cc, signal }, name) => cc.device.getDevice({ name }, { signal }),
    ["NAME", "TYPE", "ADDRESS", "FIRMWARE"],
    (device) => [device.name, device.type, device.address ?? device.addressIPv6, device.firmware],
  );
