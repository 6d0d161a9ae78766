import { snapshotFromFiles } from "@ccsg/snapshots";
import fc from "fast-check";
import { folderWith } from "../folders.js";
import { CONSTRUCTS } from "./constructs.js";
import { echoWsdl } from "./echo.js";
import { randomSchema } from "./random-schema.js";

/**
 * Makes a snapshot with a service for every construct and for some random mixes. Each service has a name and
 * a doc that attempt to inject code.
 */
export async function hostileSnapshot() {
  // biome-ignore lint/suspicious/noTemplateCurlyInString: this text has to stay text
  const doc = "*/ throw 1; /* ${process.exit()} {{> x}} &quot;'` @ts-nocheck";
  const mixes = fc.sample(fc.gen(), { seed: 5, numRuns: 15, unbiased: true }).map((draw) => ({
    schema: randomSchema((limit) => draw(fc.nat, limit - 1)),
  }));
  const files = [...Object.values(CONSTRUCTS), ...mixes].map(({ schema, form }, at) => [
    `${at}.wsdl`,
    echoWsdl(schema, { form, doc, portType: `../../{{x}}&quot;*/${at}` }),
  ]);
  const snapshot = await snapshotFromFiles(folderWith(Object.fromEntries(files)), "1.0.0");
  return { snapshot, count: files.length };
}
