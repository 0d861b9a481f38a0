const MAX_ID = 2 ** 30 - 1;

/** The calls that wait for a reply, by id. Most threads have one at a time, which needs no Map. */
export class Unanswered<C extends { readonly id: number }> {
  readonly #earlier = new Map<number, C>();
  #latest: C | undefined = undefined;
  #lastId = 0;

  nextId(): number {
    do this.#lastId = (this.#lastId % MAX_ID) + 1;
    while (this.get(this.#lastId) !== undefined);
    return this.#lastId;
  }

  add(call: C): void {
    if (this.#latest !== undefined) this.#earlier.set(this.#latest.id, this.#latest);
    this.#latest = call;
  }

  get(id: number): C | undefined {
    if (this.#latest?.id === id) return this.#latest;
    return this.#earlier.size === 0 ? undefined : this.#earlier.get(id);
  }

  delete(call: C): void {
    if (call === this.#latest) this.#latest = undefined;
    else this.#earlier.delete(call.id);
  }

  /** Oldest first. */
  list(): C[] {
    const earlier = [...this.#earlier.values()];
    return this.#latest === undefined ? earlier : [...earlier, this.#latest];
  }
}
