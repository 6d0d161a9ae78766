import { filesUnder } from "../../generators/sdk/src/output/files.js";
import { packageFolders } from "../packages.js";

/** Every TypeScript file under a package's `src`, tests included. */
export const SOURCES: readonly string[] = packageFolders()
  .flatMap((folder) => filesUnder(".", `${folder}/src`))
  .filter((path) => path.endsWith(".ts"));
