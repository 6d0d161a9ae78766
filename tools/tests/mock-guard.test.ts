import { createTransport } from "@ccsg/runtime";
import { mockService } from "@ccsg/runtime/mock";
import { setupServer } from "msw/node";
import { expect, onTestFinished, test, vi } from "vitest";
import { failureOf, serve, serviceOf, signOn } from "../../packages/runtime/test/fixtures.js";
import { guardedServer } from "../testing/servers/mock-server.js";

const service = serviceOf(signOn);
const partial = () => mockService(service, {}, { partial: true });
const option = { [process.env.MSW === "msw-3" ? "onUnhandledFrame" : "onUnhandledRequest"]: "error" };

test.each([
  ["the last handler", "an unmocked service", () => guardedServer(), {}, 0],
  ["the last handler", "what a partial mock leaves", () => guardedServer(...partial()), {}, 0],
  ["msw's option", "an unmocked service", () => setupServer(), option, 0],
  ["msw's option", "what a partial mock leaves", () => setupServer(...partial()), option, 1],
])("writes that get past %s, for %s", async (_guard, _case, createMocks, options, expected) => {
  vi.spyOn(console, "error").mockImplementation(() => {});
  const arrived = vi.fn((_request, response) => response.end());
  const address = await serve(arrived);
  const mocks = createMocks();
  mocks.listen(options);
  onTestFinished(() => mocks.close());
  await failureOf(createTransport(address).call(service, signOn, { password: "p" }));
  expect(arrived).toHaveBeenCalledTimes(expected);
});
