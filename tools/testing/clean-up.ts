// Test files share a process, so each hands on the real clock, variables and globals.

import { afterAll, vi } from "vitest";

afterAll(() => void vi.useRealTimers().restoreAllMocks().unstubAllEnvs().unstubAllGlobals());
