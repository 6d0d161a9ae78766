import { Agent, type Dispatcher } from "undici";

/** Where undici 8 keeps the dispatcher that it shows to undici 7 in a wrapper. */
const CURRENT = Symbol.for("undici.globalDispatcher.2");

/** undici does not tell whether a program has set its global dispatcher. What is not recognised counts as set. */
export function isCustomised(global: Dispatcher): boolean {
  const dispatcher: Dispatcher =
    (global.constructor.name === "Dispatcher1Wrapper" && Reflect.get(globalThis, CURRENT)) || global;
  const { constructor: type, dispatch } = Object.getPrototypeOf(dispatcher);
  if ((type !== Agent && type.name !== "Agent") || dispatcher.dispatch !== dispatch) return true;
  const key = Object.getOwnPropertySymbols(dispatcher).find(({ description }) => description === "options");
  const options: object | undefined = key && Reflect.get(dispatcher, key);
  return !options || Object.values(options).some((setting) => setting !== undefined && setting !== Infinity);
}
