import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";

/** Makes an Ajv that also refuses a schema with a keyword that it does not know. */
export const strictAjv = (Ajv = Ajv2020) =>
  addFormats(new Ajv({ allowUnionTypes: true, strictTypes: false }));

/** Makes a function that returns Ajv's errors for a value, given a schema from this OpenAPI document. */
export function checkerFor(document) {
  const ajv = strictAjv();
  const local = (schema) =>
    JSON.parse(JSON.stringify(schema).replaceAll("#/components/schemas/", "api#/$defs/"));
  ajv.addSchema({ $id: "api", $defs: local(document.components.schemas) });
  return (schema, value) => (ajv.validate(local(schema), value) ? [] : ajv.errors);
}
