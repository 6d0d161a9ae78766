// undici refers to node:sqlite, which Rollup and Vite turn into an import that fails on Node 20. So the build
// includes just these two parts of undici, without that reference. undici's index is also avoided because it
// sets the program's global dispatcher and loads slowly.

import type * as undici from "undici";
// @ts-expect-error: only the index has types.
import agent from "undici/lib/dispatcher/agent.js";
// @ts-expect-error: only the index has types.
import mockAgent from "undici/lib/mock/mock-agent.js";

export const Agent: typeof undici.Agent = agent;
export const MockAgent: typeof undici.MockAgent = mockAgent;
