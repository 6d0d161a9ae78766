// Node's servers close a connection after five idle seconds. In a process that has stalled for that long, the
// timer comes before the request that waits, and the call fails. With this loaded, only clients close them.

import { subscribe } from "node:diagnostics_channel";
import { createServer } from "node:http";

const { keepAliveTimeout: byDefault } = createServer();

subscribe("http.server.request.start", ({ server }) => {
  if (server.keepAliveTimeout === byDefault) server.keepAliveTimeout = 0;
});
