import { apiVersion as generatedVersion, services } from "@ccsg/client";
import { compareVersions, parseVersion, reachableTypes, shapeOf, wireName } from "@ccsg/runtime/toolkit";
import type { ApiSet } from "@ccsg/snapshots";
import { type Change, compareServices } from "@ccsg/wsdl-model";
import type { Show } from "./show.js";

const REGENERATE =
  "`ccsg` does not need them. For programs, generate packages with `ccsg-gen --host HOST --out DIR`.";
const CHECK = "WSDL fit";

/**
 * Lists how the live WSDL differs from the generated set. Operations and reply fields that came after the
 * appliance's API version do not count as missing.
 */
export function differences({ apiVersion, services: live }: ApiSet): Change[] {
  const isLater = ({ since }: { since?: string }): boolean => compareVersions(since ?? "", apiVersion) > 0;
  const expected = services
    .map((service) => ({ ...service, operations: service.operations.filter((each) => !isLater(each)) }))
    .filter(({ operations }) => operations.length > 0);
  const replies = reachableTypes(expected.flatMap(({ operations }) => operations.map(({ reply }) => reply)));
  const laterFields = [...replies].flatMap((type) =>
    shapeOf(type)
      .fields.filter(isLater)
      .map((field) => ({ type: type.name, field: wireName(field) })),
  );
  const lacksLaterField = ({ id, subject }: Change): boolean =>
    id === "reply-field-removed" &&
    laterFields.some(({ type, field }) => type && type === subject?.type && field === subject.field);
  return compareServices(expected, live).filter(
    (change) => change.level !== "info" && !lacksLaterField(change),
  );
}

/** Shows whether the generated packages fit the live WSDL. Only programs use them, so a misfit only warns. */
export async function checkGeneratedSet(show: Show, live: ApiSet): Promise<void> {
  const changes = differences(live);
  const [first] = changes;
  if (!first) return void (await show("ok", CHECK, "the packages that came with ccsg fit the live WSDL"));
  const place =
    first.path === first.service ? `the ${first.service} service` : `${first.service} ${first.path}`;
  await show(
    "warn",
    CHECK,
    `The packages that came with ccsg do not fit in ${changes.length} ${changes.length === 1 ? "place" : "places"}, such as this: ${place} ${first.message}.`,
  );
  await show("warn", CHECK, REGENERATE);
}

export async function checkVersion(show: Show, version: string | undefined, used: ApiSet): Promise<void> {
  if (version && parseVersion(version)?.[0] !== parseVersion(used.apiVersion)?.[0]) {
    const text = `The appliance has API ${version}, and its WSDL could not be read. The bundled set is for ${used.apiVersion}, another major version.`;
    return void (await show("FAIL", "API version", text));
  }
  const text = `the appliance has ${version ?? "an unknown version"}; the packages that came with ccsg are for ${generatedVersion}`;
  await (version === generatedVersion
    ? show("ok", "API version", text)
    : show("warn", "API version", `${text}. ${REGENERATE}`));
}
