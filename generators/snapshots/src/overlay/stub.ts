// Suggests overlay entries for the parameters that have no name.

import { wireName } from "@ccsg/runtime/toolkit";
import { compact } from "@ccsg/wsdl-model";
import { isMandatory, isText, type Parameter, sameType } from "./parameters.js";
import type { NamingRules, ParameterRules } from "./rules.js";
import { OVERLAY_FORMAT } from "./schema.js";

/** An operation with parameters that no overlay names. `overlayStub` turns it into an overlay entry. */
export interface Unnamed {
  /** The service's short name and the operation's name, such as `node.setNodePower`. */
  readonly label: string;
  /** The service's key in an overlay. */
  readonly service: string;
  readonly operation: string;
  /**
   * A suggested overlay entry for each such parameter, by its wire name. The suggested name is either one
   * from Raritan's programming guide, guessed from the types, or the wire name itself.
   */
  readonly parameters: Readonly<Record<string, NamingRules>>;
}

/** Takes from `unused` the guide's parameter that the first of `rest` most likely is. */
function takeLikeliest(unused: ParameterRules[], rest: readonly Parameter[]): ParameterRules | undefined {
  const { type } = rest[0] as Parameter;
  const ofType = unused.findIndex((each) => sameType(each.type, type));
  // The WSDL has more parameters left than the guide, so this one may be an inserted one.
  if (rest.length > unused.length) return ofType === 0 ? unused.shift() : undefined;
  const retyped = unused.findIndex((each) => !rest.some((other) => sameType(each.type, other.type)));
  const at = ofType >= 0 ? ofType : retyped;
  return at < 0 ? undefined : unused.splice(at, 1)[0];
}

export function suggestNames(
  parameters: readonly Parameter[],
  listed: readonly ParameterRules[] = [],
): Unnamed["parameters"] {
  const unused = listed.filter(({ name }) => !parameters.some(({ rules }) => rules?.name === name));
  const unnamed = parameters.filter(({ rules }) => !rules?.name);
  const suggestions = unnamed.map((parameter, at) => {
    const { field } = parameter;
    const known = takeLikeliest(unused, unnamed.slice(at));
    const rules = known
      ? { name: known.name }
      : compact({
          name: field.name,
          secret: isText(parameter),
          mayBeAbsent: listed.length > 0 && isMandatory(field),
        });
    return [wireName(field), rules];
  });
  return Object.fromEntries(suggestions);
}

/** A field that the client needs and the WSDL lacks, perhaps because it has another name there. */
export interface UnnamedField {
  /** The service's key in an overlay. */
  readonly service: string;
  /** The name of the type that should have the field. */
  readonly type: string;
  /** The name under which the client reads the field. */
  readonly name: string;
}

/**
 * Returns the text of an overlay file that names these parameters and fields, with one line for each. The
 * parameters' names are guesses, so check them. A field gets the key `WSDL_NAME_OF_<name>`, which has to be
 * replaced with its name in the WSDL.
 */
export function overlayStub(operations: readonly Unnamed[], fields: readonly UnnamedField[] = []): string {
  const services = [...new Set([...operations, ...fields].map(({ service }) => service))].map((key) => {
    const ofOperations = operations
      .filter(({ service }) => service === key)
      .map(({ operation, parameters }) => [operation, { parameters }]);
    const own = fields.filter(({ service }) => service === key);
    const ofTypes = own.map(({ type }) => {
      const named = own
        .filter((each) => each.type === type)
        .map(({ name }) => [`WSDL_NAME_OF_${name}`, { name }]);
      return [type, { fields: Object.fromEntries(named) }];
    });
    const section = (entries: unknown[][]): unknown =>
      entries.length > 0 ? Object.fromEntries(entries) : undefined;
    return [key, { operations: section(ofOperations), types: section(ofTypes) }];
  });
  const text = JSON.stringify(
    { formatVersion: OVERLAY_FORMAT.version, services: Object.fromEntries(services) },
    null,
    2,
  );
  return text.replace(/\n {14}(?=")|\n {12}(?=\})/g, " ");
}
