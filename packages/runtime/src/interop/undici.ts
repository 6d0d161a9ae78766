// undici names node:sqlite, which Rollup and Vite turn into an import that Node 20 lacks. So the build takes these
// two parts in, without it. undici's index would also set the program's global dispatcher, and load slowly.

import type * as undici from "undici";
// @ts-expect-error: only the index has types.
import agent from "undici/lib/dispatcher/agent.js";
// @ts-expect-error: only the index has types.
import mockAgent from "undici/lib/mock/mock-agent.js";

export const Agent: typeof undici.Agent = agent;
export const MockAgent: typeof undici.MockAgent = mockAgent;
