import { filesUnder } from "@ccsg/generator/release";
import { packageFolders } from "../packages.js";

/** Every TypeScript file under a package's `src`, tests included. */
export const SOURCES: readonly string[] = packageFolders()
  .flatMap((folder) => filesUnder(".", `${folder}/src`))
  .filter((path) => path.endsWith(".ts"));
