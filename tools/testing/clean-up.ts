// Test files share a process, so the real clock, variables and globals are restored after each file.

import { afterAll, vi } from "vitest";

afterAll(() => void vi.useRealTimers().restoreAllMocks().unstubAllEnvs().unstubAllGlobals());
