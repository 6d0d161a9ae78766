import { HttpResponse, http } from "msw";
import { setupServer } from "msw/node";

/** Makes an msw server with the guard from docs/testing.md: a request without a handler fails unsent. */
export const guardedServer = (...handlers) =>
  setupServer(
    ...handlers,
    http.all("*", () => HttpResponse.error()),
  );
