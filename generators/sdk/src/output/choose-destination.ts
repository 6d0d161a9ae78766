import type { Environment } from "@ccsg/snapshots";
import { checkoutAt } from "./checkout.js";
import type { Destination } from "./destination.js";
import { isCheckout } from "./layout.js";
import { standaloneAt } from "./standalone.js";

export const destinationAt = (root: string, environment?: Environment): Destination =>
  isCheckout(root) ? checkoutAt(root, environment) : standaloneAt(root);
