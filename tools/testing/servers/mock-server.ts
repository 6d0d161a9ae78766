import { HttpResponse, http } from "msw";
import { setupServer } from "msw/node";

/** An msw server with the guard from docs/testing.md: what no handler answers fails, and goes nowhere. */
export const guardedServer = (...handlers) =>
  setupServer(
    ...handlers,
    http.all("*", () => HttpResponse.error()),
  );
