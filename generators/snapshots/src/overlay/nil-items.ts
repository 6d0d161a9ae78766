import { isList } from "@ccsg/runtime/toolkit";
import { compact, type FieldModel, type MessageModel, mapFields, type ServiceModel } from "@ccsg/wsdl-model";
import { isAppliance } from "./overlay.js";

/** Also a service that the overlay does not know. */
const isRaritans = (service: ServiceModel): boolean =>
  isAppliance([service]) ||
  service.operations.some(({ request }) => request.element?.namespace?.includes("com.raritan."));

const keep = (field: FieldModel): FieldModel =>
  isList(field) && !field.kind ? { ...field, keepsNil: true } : field;

const inFields = <Owner extends Pick<MessageModel, "fields">>(owner: Owner): Owner => ({
  ...owner,
  fields: mapFields(owner.fields, keep),
});

/**
 * Lets nil items keep their places, as a position may carry meaning. Not so on a CC-SG: its lists are
 * nillable only because Java's arrays are, and `null` in their types would burden every caller.
 */
export function keepNilItems(service: ServiceModel): ServiceModel {
  if (isRaritans(service)) return service;
  return {
    ...service,
    types: Object.fromEntries(Object.entries(service.types).map(([id, type]) => [id, inFields(type)])),
    operations: service.operations.map(({ request, reply, ...operation }) =>
      compact({ ...operation, request: inFields(request), reply: reply && inFields(reply) }),
    ),
  };
}
