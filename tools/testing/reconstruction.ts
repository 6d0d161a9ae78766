import { readFileSync } from "node:fs";

export const reconstructedWsdl = (name) => readFileSync(`wsdl/1.2.0/${name}Service.wsdl`, "utf8");
