// What a thread holds for others: the producers of their streams, and the targets of their handles.
// Each is needed only briefly, so one that stays was not cleaned up.

export class Held {
  readonly #entries = new Set<{ name: string; since: number }>();

  get size(): number {
    return this.#entries.size;
  }

  /** Returns what lets go of it. */
  add(name: string): () => void {
    const entry = { name, since: performance.now() };
    this.#entries.add(entry);
    return () => void this.#entries.delete(entry);
  }

  /** Names one that has been held for more than `limit` milliseconds, if there is one. */
  overdue(limit: number): string | undefined {
    const [oldest] = this.#entries;
    return oldest && performance.now() - oldest.since > limit ? oldest.name : undefined;
  }
}
