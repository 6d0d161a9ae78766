import type { DescribeOptions } from "@ccsg/snapshots";
import { type Command, Option } from "commander";

export interface OverlayFlags {
  readonly overlay?: string;
}

/** For the commands that link an appliance's WSDL in memory. */
export const addOverlayOption = (command: Command): Command =>
  command.addOption(
    new Option("--overlay <file>", "your own names for this appliance's API").env("CCSG_OVERLAY"),
  );

/** The working directory is the root, so its `wsdl/overlay.local.json` applies. */
export const overlayFrom = ({ overlay }: OverlayFlags): DescribeOptions => ({
  root: ".",
  overlayFile: overlay || undefined,
});
