const MIN_SWEEP_SIZE = 1024;
/**
 * A WeakRef keeps its target until the thread returns to Node's event loop, which a blocking run
 * may never do. So only this many are made in one stretch, and further dead entries are forgotten.
 */
const WEAK_REFS_PER_STRETCH = 8192;

/** Gives one object for each id: for as long as the object is live, and after that while it is held. */
export class IdentityMap<T extends object> {
  readonly #strong = new Map<number, T>();
  readonly #weak = new Map<number, WeakRef<T>>();
  readonly #isLive: (value: T) => boolean;
  #sweepAt = MIN_SWEEP_SIZE;
  #weakRefsMade = 0;

  constructor(isLive: (value: T) => boolean) {
    this.#isLive = isLive;
  }

  get(id: number): T | undefined {
    return this.#strong.get(id) ?? this.#weak.get(id)?.deref();
  }

  set(id: number, value: T): void {
    if (this.#strong.size >= this.#sweepAt) this.#sweep();
    this.#strong.set(id, value);
  }

  #weaken(id: number, value: T): void {
    this.#strong.delete(id);
    if (this.#weakRefsMade >= WEAK_REFS_PER_STRETCH) return;
    if (this.#weakRefsMade++ === 0) Promise.resolve().then(this.#endStretch);
    this.#weak.set(id, new WeakRef(value));
    this.#collected.register(value, id);
  }

  #sweep(): void {
    for (const [id, value] of this.#strong) if (!this.#isLive(value)) this.#weaken(id, value);
    this.#sweepAt = Math.max(this.#strong.size * 2, MIN_SWEEP_SIZE);
  }

  readonly #endStretch = (): void => {
    this.#weakRefsMade = 0;
  };

  readonly #collected = new FinalizationRegistry<number>((id) => {
    if (this.#weak.get(id)?.deref() === undefined) this.#weak.delete(id);
  });
}
