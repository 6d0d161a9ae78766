// A WSDL may name a field `__proto__` or `constructor`, so plain property access is not safe.

export type Bag = Record<string, unknown>;

const INHERITED = new Set(Object.getOwnPropertyNames(Object.prototype));

export function getProperty(owner: Bag, name: string): unknown {
  return INHERITED.has(name) && !Object.hasOwn(owner, name) ? undefined : owner[name];
}

export function setProperty(owner: Bag, name: string, value: unknown): void {
  if (name === "__proto__") {
    Object.defineProperty(owner, name, { value, enumerable: true, writable: true, configurable: true });
  } else {
    owner[name] = value;
  }
}

/** An object with properties to read: not an array, a date, a promise or the like. */
export function isBag(value: unknown): value is Bag {
  return Object.prototype.toString.call(value) === "[object Object]";
}

export type Path = readonly (string | number)[];

export function formatPath(path: Path): string {
  return path.map((key, at) => (typeof key === "number" ? `[${key}]` : at ? `.${key}` : key)).join("");
}
