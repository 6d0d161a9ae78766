import { services } from "@ccsg/client";
import { compareVersions, reachableTypes, shapeOf, wireName } from "@ccsg/runtime/toolkit";
import type { CaptureOptions } from "@ccsg/snapshots";
import type { Change } from "@ccsg/wsdl-model";

/** How the live WSDL differs from the installed set, beyond lacking what came after `apiVersion`. */
export async function misfits(connection: CaptureOptions, apiVersion: string): Promise<Change[]> {
  // Loaded here, as no other command needs it.
  const { captureSnapshot, describeSet } = await import("@ccsg/snapshots");
  const { compareServices } = await import("@ccsg/wsdl-model");
  const live = await describeSet(await captureSnapshot({ ...connection, apiVersion }));

  const isLater = ({ since }: { since?: string }): boolean => compareVersions(since ?? "", apiVersion) > 0;
  const expected = services
    .map((service) => ({ ...service, operations: service.operations.filter((each) => !isLater(each)) }))
    .filter(({ operations }) => operations.length > 0);
  const replies = reachableTypes(expected.flatMap(({ operations }) => operations.map(({ reply }) => reply)));
  const laterFields = [...replies].flatMap((type) =>
    shapeOf(type)
      .fields.filter(isLater)
      .map((field) => `${type.name}.${wireName(field)}`),
  );
  return compareServices(expected, live.wireServices).filter(
    ({ id, level, path }) =>
      level !== "info" && !(id === "reply-field-removed" && laterFields.includes(path)),
  );
}
