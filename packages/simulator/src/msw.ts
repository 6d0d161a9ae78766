import { type MockOptions, type RequestHandler, soapHandler } from "@ccsg/runtime/mock";
import type { Appliance } from "./appliance.js";

/**
 * Returns msw handlers that answer calls from a simulated appliance, without sockets or certificates. They
 * answer for any host and port, unless `options` names one.
 *
 * msw sends on any request that no handler answers, so put a handler last that refuses the rest.
 *
 * @example
 * ```ts
 * import { connect } from "@ccsg/client";
 * import { createAppliance } from "@ccsg/simulator";
 * import { simulatorHandlers } from "@ccsg/simulator/msw";
 * import { HttpResponse, http } from "msw";
 * import { setupServer } from "msw/node";
 *
 * const guard = http.all("*", () => HttpResponse.error());
 * const server = setupServer(...simulatorHandlers(await createAppliance()), guard);
 * server.listen();
 * try {
 *   const cc = await connect({ host: "ccsg.test", username: "admin", password: "simulated" });
 *   console.log(await cc.findNode("node-1"));
 *   await cc.close();
 * } finally {
 *   server.close();
 * }
 * ```
 */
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
