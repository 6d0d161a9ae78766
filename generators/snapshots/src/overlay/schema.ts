// The format of an overlay file. wsdl/overlay.schema.json is made from it, so editors show the descriptions.

import { z } from "zod";
import type { StoredFormat } from "../files/stored.js";
import { checkedVersion } from "../snapshot/snapshot.js";
import type { OperationRules, Overlay } from "./rules.js";

const VERSION = 1;

const text = (description: string) => z.string().optional().describe(description);
const flag = (description: string) => z.boolean().optional().describe(description);
const byName = <Value extends z.ZodType>(value: Value) => z.record(z.string(), value);

const doc = text("Documentation, shown in editors and in help.");
const since = z
  .string()
  .regex(/^[vV]?\d{1,6}(\.\d{1,6}){1,2}$/, "expected a version such as 1.2.0")
  .transform((typed) => checkedVersion(typed))
  .optional()
  .describe("The API version that added it, such as 1.2.0.");
const name = z
  .string()
  .regex(/^(?!__proto__$)[A-Za-z_]\w*$/, "expected letters, digits and _, with no digit first")
  .describe("The name that programs and commands use. The name in the XML stays.");

const field = z.strictObject({
  doc,
  required: flag("It is never null, left out or an empty list, as an input or as a result."),
  secret: flag("Its value is kept out of logs and errors."),
  mayBeAbsent: flag("A parameter or result that may be left out although the WSDL demands it."),
  values: text("The name of the value set that an input has to be in."),
  min: z.int().optional().describe("The least number that an input may be."),
  max: z.int().optional().describe("The greatest number that an input may be."),
  example: text("What mocks answer with. {n} counts a list's items, and {apiVersion} is the API's version."),
  since,
});
const naming = field.extend({ name: name.optional() });
const byPosition = z
  .array(
    field.extend({
      name,
      type: z
        .string()
        .describe("The type that the WSDL has here, such as string, int, string[] or CCSGUser."),
    }),
  )
  .refine(
    (all) => new Set(all.map(({ name }) => name)).size === all.length,
    "two parameters have the same name",
  );

const operation = z
  .strictObject({
    effect: z
      .enum(["read", "write"])
      .optional()
      .describe("Only a read is ever sent again. Without this, an operation counts as a write."),
    doc,
    parameters: z
      .union([byPosition, byName(naming)])
      .optional()
      .describe(
        "An array of all parameters in order, or an object of some by their wire names, such as String_7.",
      ),
    result: field.optional().describe("Rules for the reply's one element."),
    since,
  })
  .transform(
    ({ parameters, ...rules }): OperationRules =>
      Array.isArray(parameters) ? { ...rules, parameters } : { ...rules, byWireName: parameters },
  );

const type = z.strictObject({
  doc,
  fields: byName(naming).optional().describe("Fields, by their names in the WSDL."),
});

const service = z.strictObject({
  package: z
    .string()
    .regex(/^[a-z][a-z0-9-]{0,60}$/)
    .optional()
    .describe("The short name: node gives the package @ccsg/node."),
  doc,
  unsupported: z.array(z.string()).optional().describe("Operations to leave out."),
  operations: byName(operation).optional().describe("Operations, by name."),
  types: byName(type).optional().describe("Complex types, by name."),
});

const input = z.strictObject({
  from: text("A path into an earlier result, such as getNodeByName.interfacesData.id."),
  prefer: z
    .strictObject({
      path: z.string().describe("A path from the item that holds the value, such as interfacesData.type."),
      contains: z.string().describe("Text that stands there, in any letter case."),
    })
    .optional()
    .describe("Which item to take the value from, if there is such an item."),
  value: z
    .union([
      z.string().describe("{user} is the signed-on user, and {recently} a time ten minutes ago."),
      z.int(),
      z.boolean(),
    ])
    .optional()
    .describe("A fixed value."),
});

const survey = z.strictObject({
  inputs: byName(input).optional().describe("Values, by parameter name or by operation.parameter."),
  harmless: byName(z.string())
    .optional()
    .describe("By field name, what a recording keeps: version, words, code, or the values of a value set."),
});

export const overlaySchema: z.ZodType<Overlay> = z
  .strictObject({
    $schema: text("Where an editor finds overlay.schema.json."),
    formatVersion: z.literal(VERSION).describe("The version of this file's format."),
    valueSets: byName(z.array(z.string()).min(1))
      .default({})
      .describe("Lists of allowed values, by the name that `values` refers to."),
    services: byName(service).default({}).describe("Services, by the name of their port type."),
    survey: survey.optional().describe("What the survey tries reads with, and what a recording may keep."),
  })
  .meta({
    title: "CC-SG overlay",
    description: "Names, documentation and rules that a WSDL does not have.",
    // VS Code reads these two.
    allowComments: true,
    allowTrailingCommas: true,
  });

export const OVERLAY_FORMAT: StoredFormat<Overlay> = {
  version: VERSION,
  migrations: {},
  schema: overlaySchema,
};
