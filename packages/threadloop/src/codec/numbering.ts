/** Below this many, a search beats a Map. Most messages hold only a few objects. */
const FEW = 12;

/** Numbers objects in the order that they are first met. */
export class Numbering {
  #objects: object[] = [];
  #numbers: Map<object, number> | undefined;

  get size(): number {
    return this.#objects.length;
  }

  /** The number of an object that was met before, or else -1. */
  findOrAdd(object: object): number {
    const objects = this.#objects;
    if (objects.length === FEW) this.#numbers ??= new Map(objects.map((each, n) => [each, n]));
    const numbers = this.#numbers;
    const number = numbers === undefined ? objects.indexOf(object) : (numbers.get(object) ?? -1);
    if (number < 0) {
      numbers?.set(object, objects.length);
      objects.push(object);
    }
    return number;
  }

  /** Forgets all but the first `size`. */
  truncate(size: number): void {
    if (size === 0 && this.#numbers !== undefined) {
      this.#numbers = undefined;
      this.#objects = [];
    }
    while (this.#objects.length > size) {
      const object = this.#objects.pop() as object;
      this.#numbers?.delete(object);
    }
  }
}
