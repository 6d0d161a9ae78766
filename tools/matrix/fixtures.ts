import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { openSnapshot } from "@ccsg/generator";

type Edit = readonly [file: string, from: RegExp, to: string];

const NODE = "NodeManagementService.wsdl";

const appendField = (type: string, field: string): Edit => [
  NODE,
  new RegExp(`(<complexType name="${type}">[^]*?)(</sequence>)`),
  `$1<element name="${field}" type="string" nillable="true"/>$2`,
];

/** Invented API versions, each as a list of edits to API 1.2.0. No appliance has these versions. */
export const INVENTED: Readonly<Record<string, readonly Edit[]>> = {
  "1.99.0": [appendField("NodeData", "rack")],
  "99.0.0": [
    appendField("renameNode", "String_9"),
    [NODE, /getNodePower/g, "readNodePower"],
    ["CategoryManagementService.wsdl", /(http:\/\/[^"]*)\/types"/g, '$1/types2"'],
  ],
};

/** Writes an invented version's snapshot under `root`, and returns its folder. */
export async function writeInvented(apiVersion: string, root: string): Promise<string> {
  const base = await openSnapshot("1.2.0");
  const files = new Map(base.files);
  for (const [file, from, to] of INVENTED[apiVersion] ?? []) {
    const text = files.get(file) ?? "";
    if (text.search(from) < 0)
      throw new Error(`${file} has nothing that matches ${from}. Update the fixture.`);
    files.set(file, text.replace(from, to));
  }
  const folder = join(root, apiVersion);
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of files) writeFileSync(join(folder, name), text);
  return folder;
}
