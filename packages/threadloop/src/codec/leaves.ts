// The parts of a message that travel beside its words, by Node's structured clone.

import { types } from 'node:util';
import threads, { type Transferable } from 'node:worker_threads';
import { summarize } from '../base/errors.js';
import { structuredClone } from '../node/clock.js';
import { unmark } from './transfer.js';
import { Uncloneable } from './uncloneable.js';

const { isMarkedAsUntransferable } = threads as {
  isMarkedAsUntransferable?: (value: unknown) => boolean;
};

export class Leaves {
  readonly values: unknown[] = [];
  /** The size of the large strings and buffers among them. */
  bytes = 0;
  /** To be called with the thread that the message has gone to, and whether as that thread's `data`. */
  readonly afterSend: ((receiver: unknown, isInData?: boolean) => void)[] = [];
  readonly #listed = new Set<Transferable>();
  /** Buffers of which a Buffer has brought only its own part. The rest is someone else's. */
  readonly #spared = new Set<unknown>();
  readonly #copies = new Set<Transferable>();
  readonly #marked: object[] = [];

  list(transferables: readonly Transferable[], markedValue?: object): void {
    for (const item of transferables) this.#listed.add(item);
    if (markedValue !== undefined) this.#marked.push(markedValue);
  }

  spare(buffer: ArrayBufferLike): void {
    this.#spared.add(buffer);
  }

  add(value: unknown, bytes: number): number {
    this.bytes += bytes;
    return this.values.push(value) - 1;
  }

  /** Lets a buffer that nobody else holds be moved. */
  giveCopy(buffer: ArrayBuffer): void {
    this.#copies.add(buffer);
  }

  addCopy(buffer: ArrayBuffer): number {
    this.giveCopy(buffer);
    return this.add(buffer, buffer.byteLength);
  }

  /** Tries the clone now, while the path to the object is still known. */
  addHostObject(value: object): number {
    if (!this.#listed.has(value as Transferable) && !types.isAnyArrayBuffer(value)) {
      const name = value.constructor?.name || 'object';
      const kind = `${/^[AEIO]/i.test(name) ? 'an' : 'a'} ${name}`;
      let clone: object;
      try {
        clone = structuredClone(value);
      } catch (cause) {
        throw new Uncloneable(`${kind} that Node cannot clone (${summarize(cause)})`, cause);
      }
      const isPlain = Object.getPrototypeOf(Object.getPrototypeOf(clone)) === null;
      if (isPlain && Object.keys(clone).length === 0) {
        throw new Uncloneable(`${kind}, which would arrive as an empty object`);
      }
    }
    return this.add(value, 0);
  }

  /** What the sender asked to give up. */
  get given(): Transferable[] {
    return [...this.#listed].filter(
      (item) => !this.#spared.has(item) && !isMarkedAsUntransferable?.(item),
    );
  }

  /**
   * The transfer list for a channel that can move things. A large buffer that the sender keeps is
   * copied here and moved too, which is one copy where a clone makes two.
   */
  prepareToMove(): Transferable[] {
    const moved = this.#moved();
    for (const [index, buffer] of this.keptBuffers(moved)) {
      const copy = copyOf(new Uint8Array(buffer));
      this.values[index] = copy;
      moved.add(copy);
    }
    return [...moved];
  }

  /** The buffers of fixed size that the sender keeps, with their places in `values`. */
  keptBuffers(moved = this.#moved()): [number, ArrayBuffer][] {
    const kept: [number, ArrayBuffer][] = [];
    this.values.forEach((value, index) => {
      if (types.isArrayBuffer(value) && !moved.has(value) && !isResizable(value))
        kept.push([index, value]);
    });
    return kept;
  }

  #moved(): Set<Transferable> {
    return new Set([...this.given, ...this.#copies]);
  }

  /** Leaves like these, with other `values`, of which the sender gives up `given`. */
  copy([values, given]: [unknown[], Transferable[]]): Leaves {
    const copy = new Leaves();
    for (const value of values) copy.values.push(value);
    for (const didSend of this.afterSend) copy.afterSend.push(didSend);
    copy.bytes = this.bytes;
    copy.list(given);
    return copy;
  }

  /** Returns what takes back the leaves that are added from now on. */
  checkpoint(): () => void {
    const { bytes, values, afterSend } = this;
    const [valueCount, afterSendCount] = [values.length, afterSend.length];
    return () => {
      this.bytes = bytes;
      for (const value of values.splice(valueCount)) this.#copies.delete(value as Transferable);
      afterSend.length = afterSendCount;
    };
  }

  markAsSent(): void {
    for (const value of this.#marked) unmark(value);
  }
}

export function copyOf(bytes: Uint8Array): ArrayBuffer {
  const copy = Buffer.allocUnsafeSlow(bytes.length);
  copy.set(bytes);
  return copy.buffer as ArrayBuffer;
}

export function isResizable(buffer: ArrayBufferLike): boolean {
  const { resizable, growable } = buffer as { resizable?: boolean; growable?: boolean };
  return resizable === true || growable === true;
}
