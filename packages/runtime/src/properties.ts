// A WSDL may name a field `__proto__` or `constructor`, so plain property access is not safe.

/** An object with any properties. @internal */
export type Bag = Record<string, unknown>;

const INHERITED = new Set(Object.getOwnPropertyNames(Object.prototype));

/** Reads a property, and ignores those that every object inherits. @internal */
export function getProperty(owner: Bag, name: string): unknown {
  return INHERITED.has(name) && !Object.hasOwn(owner, name) ? undefined : owner[name];
}

/** Sets an own property, even one named `__proto__`. @internal */
export function setProperty(owner: Bag, name: string, value: unknown): void {
  if (name === "__proto__") {
    Object.defineProperty(owner, name, { value, enumerable: true, writable: true, configurable: true });
  } else {
    owner[name] = value;
  }
}

/** Whether a value is an ordinary object, and not an array, a date, a promise or the like. @internal */
export function isBag(value: unknown): value is Bag {
  return Object.prototype.toString.call(value) === "[object Object]";
}

/** The property names and list positions that lead to a part of a value. */
export type Path = readonly (string | number)[];

export function formatPath(path: Path): string {
  return path.map((key, at) => (typeof key === "number" ? `[${key}]` : at ? `.${key}` : key)).join("");
}
