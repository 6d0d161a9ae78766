import type { Dispatcher } from "undici";

/**
 * The keys under which undici keeps its global dispatcher. Every copy uses the first. undici 8 keeps its own
 * dispatcher under the second, and a wrapper under the first.
 */
const SHARED = Symbol.for("undici.globalDispatcher.1");
const CURRENT = Symbol.for("undici.globalDispatcher.2");

/**
 * Guesses whether the program has set the global dispatcher, which undici does not tell. A dispatcher that is
 * not recognised as the default counts as set.
 */
function isCustomised(global: Dispatcher): boolean {
  const dispatcher: Dispatcher =
    (global.constructor.name === "Dispatcher1Wrapper" && Reflect.get(globalThis, CURRENT)) || global;
  const { constructor: type, dispatch } = Object.getPrototypeOf(dispatcher);
  if (type.name !== "Agent" || dispatcher.dispatch !== dispatch) return true;
  const key = Object.getOwnPropertySymbols(dispatcher).find(({ description }) => description === "options");
  const options: object | undefined = key && Reflect.get(dispatcher, key);
  return !options || Object.values(options).some((setting) => setting !== undefined && setting !== Infinity);
}

/** Returns the global dispatcher if the program has set one of its own. */
export function programsDispatcher(): Dispatcher | undefined {
  const global: Dispatcher | undefined = Reflect.get(globalThis, SHARED);
  return global && isCustomised(global) ? global : undefined;
}
