import { createTransport } from "@ccsg/runtime";
import { mockService } from "@ccsg/runtime/mock";
import { setupServer } from "msw/node";
import { expect, onTestFinished, test, vi } from "vitest";
import { failureOf, serve, serviceOf, signOn } from "../../packages/runtime/test/fixtures.js";

// Under msw 2 this call succeeds, so the test also shows that msw 3 is in place.
test("under msw 3 a pinned transport says to leave out tls, and sends the real host nothing", async () => {
  const arrived = vi.fn();
  const { host, port } = await serve(arrived);
  const service = serviceOf(signOn);
  const mocks = setupServer(...mockService(service, { signOn: "mocked" }));
  mocks.listen();
  onTestFinished(() => mocks.close());
  const call = (tls?: object) =>
    createTransport({ host, port, tls }).call(service, signOn, { password: "p" });

  expect((await failureOf(call({ fingerprint: "ab".repeat(32) }))).message).toContain(
    "leave out the tls option",
  );
  expect(await call()).toBe("mocked");
  expect(arrived).not.toHaveBeenCalled();
});
