import { addOverlayOption, type Invocation, type OverlayFlags } from "@ccsg/command-line";
import { Command } from "commander";
import { printOpenApi } from "../openapi.js";

export function openApiCommand(invocation: Invocation): Command {
  return addOverlayOption(new Command("openapi").description("print an OpenAPI 3.1 document for a snapshot"))
    .argument("[version]", "a version or a snapshot folder (default: that of the current set)")
    .action((version: string | undefined, flags: OverlayFlags) => printOpenApi(invocation, version, flags));
}
