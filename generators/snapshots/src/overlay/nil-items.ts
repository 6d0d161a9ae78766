import { isList } from "@ccsg/runtime/toolkit";
import { compact, type FieldModel, type MessageModel, mapFields, type ServiceModel } from "@ccsg/wsdl-model";
import { isAppliance } from "./overlay.js";

/** Whether a service is Raritan's. Its namespace gives away one that the overlay does not know. */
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
 * Makes lists keep their nil items, as a position may carry meaning. A CC-SG's services are exempt: their
 * lists are nillable only because Java's arrays are, and `null` in their types would burden every caller.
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
