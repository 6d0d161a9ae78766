// This entry has only what it takes to follow an appliance. With a warm cache, it loads neither the WSDL
// reader nor the overlay parser.

export { type Followed, type FollowOptions, followAppliance, lastKnownApi } from "./live/follow.js";
