import type { Client } from "@ccsg/client";
import { withExamples } from "@ccsg/command-line";
import { Command } from "commander";
import type { Context } from "../context.js";
import { encodingOption } from "../input/decode.js";
import {
  addFormatOptions,
  type FormatFlags,
  fieldColumns,
  formatOf,
  type Layout,
  printAll,
} from "../output/formats.js";
import type { Cell } from "../output/table.js";
import type { Flags } from "../session/appliance.js";
import { withSession } from "../session/session.js";
import { type CategoryFlags, categoryOption, labelsText, listNodes } from "./choose-nodes.js";

type Node = Awaited<ReturnType<Client["node"]["getNodeByName"]>>[number];
// The generated types are not used, because a set for API 1.0.0 has no devices while the appliance may.
type Device = Readonly<Record<string, Cell>>;

const interfaceNames = ({ interfacesData }: Node): string =>
  interfacesData.map(({ name }) => name).join(", ");

const NODES: Layout<Node> = {
  table: { NAME: ({ name }) => name, INTERFACES: interfaceNames },
  csv: {
    name: ({ name }) => name,
    interfaces: interfaceNames,
    associations: ({ associations }) =>
      associations.map(({ category, element }) => `${category}=${element}`).join(", "),
  },
};

const DEVICES: Layout<Device> = {
  table: {
    NAME: ({ name }) => name,
    TYPE: ({ type }) => type,
    ADDRESS: ({ address, addressIPv6 }) => address ?? addressIPv6,
    FIRMWARE: ({ firmware }) => firmware,
  },
  csv: fieldColumns([
    "name",
    "type",
    "model",
    "address",
    "addressIPv6",
    "firmware",
    "serial",
    "portCount",
    "description",
  ]),
};

const listCommand = (name: string): Command =>
  addFormatOptions(new Command(name)).argument(
    "[pattern]",
    "* and % match any text, ? and _ one character, [0-9] a range",
    "*",
  );

export const nodesCommand = (context: Context): Command =>
  withExamples(
    listCommand("nodes"),
    "ccsg nodes 'web-*'",
    "ccsg nodes --category Rack=R12 --format excel > rack.csv",
  )
    .addOption(categoryOption())
    .addOption(encodingOption("the names on stdin"))
    .action((pattern: string, flags: Flags & FormatFlags & CategoryFlags) => {
      const format = formatOf(flags);
      const none = `No nodes match "${pattern}"${flags.category ? ` with ${labelsText(flags.category)}` : ""}.`;
      return withSession(context, flags, async (session) =>
        printAll(context.output, format, NODES, await listNodes(session, pattern, flags), none),
      );
    });

export const devicesCommand = (context: Context): Command =>
  withExamples(listCommand("devices"), "ccsg devices 'kx*'", "ccsg devices --json").action(
    (name: string, flags: Flags & FormatFlags) => {
      const format = formatOf(flags);
      return withSession(context, flags, async ({ cc, signal }) =>
        printAll(
          context.output,
          format,
          DEVICES,
          (await cc.call("device", "getDevice", { name }, { signal })) as Device[],
          `No devices match "${name}".`,
        ),
      );
    },
  );
