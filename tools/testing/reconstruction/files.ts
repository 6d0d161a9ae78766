// An owner's capture replaces wsdl/ and packages/, so tests run on a frozen copy of the reconstruction.

import { readFileSync } from "node:fs";
import { join } from "node:path";

export const RECONSTRUCTION = import.meta.dirname;

export const reconstructedWsdl = (name) =>
  readFileSync(join(RECONSTRUCTION, `1.2.0/${name}Service.wsdl`), "utf8");
