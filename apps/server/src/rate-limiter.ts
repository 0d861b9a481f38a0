const WINDOW_MS = 1000;

/** Counts each client's requests in windows of a second. Each new window forgets every client. */
export class RateLimiter {
  readonly #rate: number;
  readonly #counts = new Map<string, number>();
  #windowEnd = 0;

  constructor(rate: number) {
    this.#rate = rate;
  }

  admit(client: string, time = performance.now()): boolean {
    if (time >= this.#windowEnd) {
      this.#counts.clear();
      this.#windowEnd = time + WINDOW_MS;
    }
    const count = (this.#counts.get(client) ?? 0) + 1;
    this.#counts.set(client, count);
    return count <= this.#rate;
  }
}
