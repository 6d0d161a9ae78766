interface Ending {
  /** When the write or job ended. While it runs this is undefined, and the value is never dropped. */
  readonly endedAt: number | undefined;
}

/**
 * Remembers each user's writes or jobs by key. One is dropped `ms` after it has ended. If a user has more
 * than `most`, the oldest that have ended are dropped sooner.
 */
export class ExpiringStore<Value extends Ending> {
  readonly #byOwner = new Map<string, Map<string, Value>>();
  readonly #ms: number;
  readonly #most: number;
  #sweptAt = Date.now();

  constructor(ms: number, most: number) {
    this.#ms = ms;
    this.#most = most;
  }

  get(owner: string, key: string): Value | undefined {
    const value = this.#byOwner.get(owner)?.get(key);
    return value && !this.#hasExpired(value) ? value : undefined;
  }

  /** Returns a user's values, oldest first. */
  all(owner: string): Value[] {
    return [...(this.#byOwner.get(owner)?.values() ?? [])].filter((value) => !this.#hasExpired(value));
  }

  set(owner: string, key: string, value: Value): void {
    this.#sweep();
    this.delete(owner, key);
    const own = this.#byOwner.get(owner) ?? new Map<string, Value>();
    this.#byOwner.set(owner, own.set(key, value));
    for (const [old, { endedAt }] of own) {
      if (own.size <= this.#most) return;
      if (endedAt !== undefined) own.delete(old);
    }
  }

  delete(owner: string, key: string): void {
    const own = this.#byOwner.get(owner);
    if (own?.delete(key) && own.size === 0) this.#byOwner.delete(owner);
  }

  #hasExpired({ endedAt }: Value): boolean {
    return endedAt !== undefined && Date.now() - endedAt >= this.#ms;
  }

  #sweep(): void {
    if (Date.now() - this.#sweptAt < this.#ms / 10) return;
    this.#sweptAt = Date.now();
    for (const [owner, own] of this.#byOwner)
      for (const [key, value] of own) if (this.#hasExpired(value)) this.delete(owner, key);
  }
}
