// Stand-ins for `Atomics`, `SharedArrayBuffer` and the arrays over one. They hold no data: each access
// becomes a step, which is handed to whoever is running.
import { Memory } from './memory.js';
import { ACCESSES, access, notify } from './steps.js';

/** An array's `SharedView`. */
export const VIEW = Symbol('view');

export class SharedBuffer {
  words = new Map();

  constructor(id, name, byteLength) {
    this.id = id;
    this.name = name;
    this.byteLength = byteLength;
  }
}

class SharedView {
  #platform;
  #Type;

  constructor(platform, Type, buffer, byteOffset = 0, length = undefined) {
    this.#platform = platform;
    this.#Type = Type;
    this.buffer = buffer;
    this.byteOffset = byteOffset;
    this.length = length ?? (buffer.byteLength - byteOffset) / Type.BYTES_PER_ELEMENT;
  }

  /** Stricter than a real array, which would ignore a plain access out of bounds. */
  wordAt(index) {
    if (!(index >= 0 && index < this.length)) {
      throw new RangeError(`out of bounds: ${this.buffer.name}[${index}]`);
    }
    const at = (this.byteOffset + index * this.#Type.BYTES_PER_ELEMENT) >> 2;
    return this.#platform.word(this.buffer, at, this.#Type === BigInt64Array ? 0n : 0);
  }

  access(name, index, ...operands) {
    return this.#platform.runner.take(access(name, this.wordAt(index), operands));
  }

  set(values, at = 0) {
    for (let i = 0; i < values.length; i++) this.access('write', at + i, values[i]);
  }

  fill(value, start = 0, end = this.length) {
    for (let i = start; i < end; i++) this.access('write', i, value);
  }

  subarray(start = 0, end = this.length) {
    const byteOffset = this.byteOffset + start * this.#Type.BYTES_PER_ELEMENT;
    return asArray(
      new SharedView(this.#platform, this.#Type, this.buffer, byteOffset, end - start),
    );
  }

  *[Symbol.iterator]() {
    for (let i = 0; i < this.length; i++) yield this.access('read', i);
  }
}

const INDEXING = {
  get(view, key) {
    if (key === VIEW) return view;
    if (typeof key === 'string' && /^-?\d/.test(key)) return view.access('read', Number(key));
    return typeof view[key] === 'function' ? view[key].bind(view) : view[key];
  },
  set(view, key, value) {
    view.access('write', Number(key), value);
    return true;
  },
};

const asArray = (view) => new Proxy(view, INDEXING);

/** The collector is no part of the search, so nothing is ever collected. */
class StrongRef {
  constructor(target) {
    this.target = target;
  }

  deref() {
    return this.target;
  }
}

const constructedBy = (target, make) =>
  new Proxy(target, { construct: (_, args) => make(...args) });

export class Platform {
  /** Takes the steps, and names new buffers: a thread, or the set-up. */
  runner = undefined;
  /** By id, so that a buffer can be passed through shared memory. */
  buffers = [];
  #buffersByName = new Map();
  #wordCount = 0;

  /** What the code under test gets in place of the globals of the same names. */
  globals = {
    Atomics: this.#atomics(),
    SharedArrayBuffer: constructedBy(SharedArrayBuffer, (bytes) => this.#allocate(bytes)),
    Int32Array: this.#arrayType(Int32Array),
    BigInt64Array: this.#arrayType(BigInt64Array),
    WeakRef: StrongRef,
  };

  /** Runs `body` alone, on empty memory. Returns its result, and the memory that it leaves. */
  setUp(body) {
    let latest = new Memory();
    this.runner = {
      nextBufferName: () => `buffer${this.buffers.length}`,
      take(step) {
        const [[result, next]] = step.outcomes(latest);
        latest = next;
        return result;
      },
    };
    const result = body();
    return [result, latest];
  }

  word(buffer, at, zero) {
    if (!buffer.words.has(at)) {
      const name = `${buffer.name}[${at}]`;
      const waiters = { id: this.#wordCount++, name, zero: '' };
      buffer.words.set(at, { id: this.#wordCount++, name, zero, waiters });
    }
    return buffer.words.get(at);
  }

  /** A thread that is run again gets the same buffers again. */
  #allocate(bytes) {
    const name = this.runner.nextBufferName();
    const key = `${name} ${bytes}`;
    if (!this.#buffersByName.has(key)) {
      this.buffers.push(new SharedBuffer(this.buffers.length, name, bytes));
      this.#buffersByName.set(key, this.buffers.at(-1));
    }
    return this.#buffersByName.get(key);
  }

  #arrayType(Type) {
    return constructedBy(Type, (source, ...range) =>
      source instanceof SharedBuffer
        ? asArray(new SharedView(this, Type, source, ...range))
        : new Type(source, ...range),
    );
  }

  #atomics() {
    const atomics = {
      wait: (array, index, value) => this.runner.wait(array[VIEW].wordAt(index), value),
      waitAsync: (array, index, value) => this.runner.waitAsync(array[VIEW].wordAt(index), value),
      notify: (array, index, count = Infinity) =>
        this.runner.take(notify(array[VIEW].wordAt(index), count)),
    };
    for (const name of Object.keys(ACCESSES)) {
      atomics[name] = (array, index, ...operands) => array[VIEW].access(name, index, ...operands);
    }
    return atomics;
  }
}
