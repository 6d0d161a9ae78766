import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";

/** Ajv, which also refuses a schema with a keyword that it does not know. */
export const strictAjv = (Ajv = Ajv2020) =>
  addFormats(new Ajv({ allowUnionTypes: true, strictTypes: false }));

/** What Ajv has against a value, by a schema that stands in an OpenAPI document. */
export function checkerFor(document) {
  const ajv = strictAjv();
  const local = (schema) =>
    JSON.parse(JSON.stringify(schema).replaceAll("#/components/schemas/", "api#/$defs/"));
  ajv.addSchema({ $id: "api", $defs: local(document.components.schemas) });
  return (schema, value) => (ajv.validate(local(schema), value) ? [] : ajv.errors);
}
