import { checkoutAt } from "./checkout.js";
import type { Destination } from "./destination.js";
import { isCheckout } from "./layout.js";
import { standaloneAt } from "./standalone.js";

export const destinationAt = (root: string): Destination =>
  isCheckout(root) ? checkoutAt(root) : standaloneAt(root);
