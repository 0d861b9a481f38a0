// Values that are encoded now and sent later, perhaps more than once.
import { types } from 'node:util';
import type { Transferable } from 'node:worker_threads';
import { summarize } from '../base/errors.js';
import { structuredClone } from '../node/clock.js';
import { Decoder } from './decoder.js';
import { type EncodeOptions, Encoder } from './encoder.js';
import { copyOf, isResizable, type Leaves } from './leaves.js';
import { Uncloneable } from './uncloneable.js';

/** What cannot change once `prepareToMove` has copied the buffers. */
const isSettled = (leaf: unknown): boolean =>
  leaf === undefined ||
  typeof leaf === 'string' ||
  (types.isAnyArrayBuffer(leaf) && !isResizable(leaf));

export interface BufferLender {
  /** Memory of that length, or undefined if it is not worth lending. */
  lend(length: number): Uint8Array | undefined;
  takeBack(bytes: Uint8Array): void;
}

/** Whoever will keep a parcel until it is sent. */
export interface Holder {
  /** Is given its size before anything has been moved, and throws to refuse it. */
  admit(bytes: number): void;
  lender: BufferLender | undefined;
}

export class Parcel {
  readonly count: number;
  readonly contextLength: number;
  readonly bytes: number;
  /** Whether its sender has moved something into it. It can then be sent only once. */
  readonly hasTransfers: boolean = false;
  readonly #words: Int32Array;
  /** Its own copies of the leaves. */
  readonly #leaves: Leaves | undefined = undefined;

  /** The buffers that it has in borrowed memory instead, by their places among the leaves. */
  #borrowed: Map<number, Uint8Array> | undefined = undefined;

  /** Copies and moves as a send does. Throws what the encoder or `holder` throws. */
  constructor(
    values: readonly unknown[],
    options?: EncodeOptions,
    context?: readonly unknown[],
    holder?: Holder,
  ) {
    this.count = values.length;
    this.contextLength = context?.length ?? 0;
    const encoder = Encoder.encode(values, 0, options, context);
    const { leaves } = encoder;
    this.#words = encoder.words.slice(0, encoder.length);
    this.bytes = encoder.length * 4 + (leaves?.bytes ?? 0);
    holder?.admit(this.bytes);
    if (leaves === undefined) return;
    const { given } = leaves;
    if (holder?.lender !== undefined) this.#borrow(leaves, holder.lender);
    const moved = leaves.prepareToMove();
    this.hasTransfers = given.length > 0;
    const isCopied = !this.hasTransfers && leaves.values.every(isSettled);
    this.#leaves = leaves.copy(
      isCopied ? [leaves.values, []] : clone([leaves.values, given], moved),
    );
    leaves.markAsSent();
  }

  /** An encoder that holds it from `at` on. Sending that copies large buffers, and so leaves it whole. */
  load(at: number): Encoder {
    const own = this.#leaves;
    const leaves = own?.copy([own.values, own.given]);
    if (leaves !== undefined && this.#borrowed !== undefined) {
      for (const [index, bytes] of this.#borrowed) {
        const copy = copyOf(bytes);
        leaves.values[index] = copy;
        leaves.giveCopy(copy);
      }
    }
    return Encoder.holding(this.#words, at, leaves);
  }

  /** Once it will never be sent again. */
  returnBuffers(lender: BufferLender): void {
    if (this.#borrowed === undefined) return;
    for (const bytes of this.#borrowed.values()) lender.takeBack(bytes);
    this.#borrowed = undefined;
  }

  #borrow(leaves: Leaves, lender: BufferLender): void {
    for (const [index, buffer] of leaves.keptBuffers()) {
      const bytes = lender.lend(buffer.byteLength);
      if (bytes === undefined) continue;
      bytes.set(new Uint8Array(buffer));
      leaves.values[index] = undefined;
      this.#borrowed ??= new Map();
      this.#borrowed.set(index, bytes);
    }
  }

  /**
   * A new copy of the values with the context after them, as `receiver`, the current thread, would
   * get them. `moved` is what must be moved to send them on.
   */
  open(receiver: unknown): { values: unknown[]; moved: Transferable[] } {
    const { leaves } = this.load(0);
    const given = leaves?.given ?? [];
    const list = leaves?.prepareToMove();
    const [copies, moved] = leaves && list ? clone([leaves.values, given], list) : [undefined, []];
    const values = new Decoder().decode(this.#words, 0, this.count + this.contextLength, copies);
    for (const didSend of leaves?.afterSend ?? []) didSend(receiver);
    return { values, moved };
  }
}

function clone(
  parts: [unknown[], Transferable[]],
  transfer: Transferable[],
): [unknown[], Transferable[]] {
  try {
    return structuredClone(parts, { transfer });
  } catch (cause) {
    throw new Uncloneable(`not fit to clone or transfer (${summarize(cause)})`, cause);
  }
}
