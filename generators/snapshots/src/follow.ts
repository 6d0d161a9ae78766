// Following an appliance alone. With a warm cache, this loads no WSDL reader and no overlay.

export { type Followed, type FollowOptions, followAppliance, lastKnownApi } from "./live/follow.js";
