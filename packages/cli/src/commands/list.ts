import type { ConnectionFlags } from "@ccsg/command-line";
import { Command } from "commander";
import { say, toJson, write } from "../output.js";
import { type Session, withSession } from "../session.js";
import { type Cell, createTable } from "../table.js";

function listCommand<Item>(
  name: string,
  find: (session: Session, pattern: string) => Promise<Item[]>,
  header: string[],
  row: (item: Item) => Cell[],
): Command {
  return new Command(name)
    .description(`list ${name}`)
    .argument("[pattern]", "* and % match any text, ? and _ one character, [0-9] a range", "*")
    .option("--json", "print every field, as a JSON array")
    .action((pattern: string, flags: ConnectionFlags & { json?: boolean }) =>
      withSession(flags, async (session) => {
        const items = await find(session, pattern);
        if (flags.json) await write(toJson(items, 2));
        else if (items.length > 0) await write(createTable(header)(items.map(row)));
        else say(`No ${name} match "${pattern}".`);
      }),
    );
}

export const nodesCommand = (): Command =>
  listCommand(
    "nodes",
    ({ cc, signal }, name) => cc.node.getNodeByName({ name }, { signal }),
    ["NAME", "INTERFACES"],
    (node) => [node.name, node.interfacesData.map(({ name }) => name).join(", ")],
  );

export const devicesCommand = (): Command =>
  listCommand(
    "devices",
    ({ cc, signal }, name) => cc.device.getDevice({ name }, { signal }),
    ["NAME", "TYPE", "ADDRESS", "FIRMWARE"],
    (device) => [device.name, device.type, device.address ?? device.addressIPv6, device.firmware],
  );
