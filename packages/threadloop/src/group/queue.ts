/** First in, first out, in constant time: an array's `shift` is slow once it is long. */
export class Queue<T> {
  /** The front of the queue, in reverse. */
  #front: T[] = [];
  #back: T[] = [];

  get size(): number {
    return this.#front.length + this.#back.length;
  }

  push(item: T): void {
    this.#back.push(item);
  }

  /** It must not be empty. */
  shift(): T {
    if (this.#front.length === 0) [this.#front, this.#back] = [this.#back.reverse(), this.#front];
    return this.#front.pop() as T;
  }

  /** Puts `items` at the front, in their order. */
  putBack(items: T[]): void {
    for (let index = items.length - 1; index >= 0; index--) this.#front.push(items[index]);
  }

  /** False if it was not there. */
  delete(item: T): boolean {
    const part = this.#front.includes(item) ? this.#front : this.#back;
    const index = part.indexOf(item);
    if (index >= 0) part.splice(index, 1);
    return index >= 0;
  }
}
