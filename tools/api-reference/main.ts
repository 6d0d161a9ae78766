import { buildReference } from "./reference.js";

if (!(await buildReference(".", process.argv[2] ?? "api-reference"))) process.exitCode = 1;
