// The contents of shared memory at one instant. It never changes, and equal contents are one object.

export class Memory {
  #values;
  /** All the memories that have come from the same empty one, by contents. */
  #family;
  #afterWrite = new Map();

  constructor(values = [], family = new Map()) {
    this.id = family.size;
    this.#values = values;
    this.#family = family.set(values.join(';'), this);
  }

  /** A `word` is `{ id, name, zero }`, and holds its `zero` until it is written. */
  read(word) {
    return this.#values[word.id] ?? word.zero;
  }

  write(word, value) {
    if (this.read(word) === value) return this;
    const write = `${word.id}=${value}`;
    if (!this.#afterWrite.has(write)) this.#afterWrite.set(write, this.#with(word, value));
    return this.#afterWrite.get(write);
  }

  #with(word, value) {
    const values = this.#values.slice();
    values[word.id] = value === word.zero ? undefined : value;
    while (values.length > 0 && values.at(-1) === undefined) values.pop();
    return this.#family.get(values.join(';')) ?? new Memory(values, this.#family);
  }
}
