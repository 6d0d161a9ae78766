import type { Dispatcher } from "undici";

/** Where every copy of undici keeps it. undici 8 has its own in the second place, and a wrapper in the first. */
const SHARED = Symbol.for("undici.globalDispatcher.1");
const CURRENT = Symbol.for("undici.globalDispatcher.2");

/** undici does not tell whether a program has set its global dispatcher. What is not recognised counts as set. */
function isCustomised(global: Dispatcher): boolean {
  const dispatcher: Dispatcher =
    (global.constructor.name === "Dispatcher1Wrapper" && Reflect.get(globalThis, CURRENT)) || global;
  const { constructor: type, dispatch } = Object.getPrototypeOf(dispatcher);
  if (type.name !== "Agent" || dispatcher.dispatch !== dispatch) return true;
  const key = Object.getOwnPropertySymbols(dispatcher).find(({ description }) => description === "options");
  const options: object | undefined = key && Reflect.get(dispatcher, key);
  return !options || Object.values(options).some((setting) => setting !== undefined && setting !== Infinity);
}

/** The global dispatcher, if the program has set one of its own. */
export function programsDispatcher(): Dispatcher | undefined {
  const global: Dispatcher | undefined = Reflect.get(globalThis, SHARED);
  return global && isCustomised(global) ? global : undefined;
}
