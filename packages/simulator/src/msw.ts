import { type MockOptions, type RequestHandler, soapHandler } from "@ccsg/runtime/mock";
import type { Appliance } from "./appliance.js";

/** The appliance as msw handlers. By default they answer for any host. */
export function simulatorHandlers(
  appliance: Appliance,
  options: Omit<MockOptions, "partial"> = {},
): RequestHandler[] {
  return appliance.services.map((service) =>
    soapHandler(service.path, options, async (request) => {
      const reply = await appliance.answer(service, request);
      return reply === "drop" ? Response.error() : reply;
    }),
  );
}
