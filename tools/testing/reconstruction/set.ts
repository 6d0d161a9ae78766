// Stands in for the client's services.generated.ts: see vitest.config.ts.

import { describeSet, openSnapshot } from "@ccsg/snapshots";

export const { apiVersion, services } = await describeSet(await openSnapshot("1.2.0"));
