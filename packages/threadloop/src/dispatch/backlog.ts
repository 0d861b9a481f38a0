// Calls that wait on their caller's thread for a receiver, in order, within `maxQueuedBytes`.
import { type BufferLender, type Call, type Linked, List, ThreadLoopError } from '../core.js';

/** What a message counts beyond its values once it is sent, so that a full backlog fits its receiver. */
const OVERHEAD_BYTES = 160;

export interface Waiting<T> extends Linked<T> {
  readonly call: Call;
  bytes: number;
}

export class Backlog<T extends Waiting<T>> extends List<T> {
  readonly #limit: number;
  #bytes = 0;

  constructor(maxQueuedBytes: number) {
    super();
    this.#limit = maxQueuedBytes;
  }

  /** Copies the call's arguments and queues it, or throws. */
  accept(entry: T, lender?: BufferLender): void {
    const admit = (bytes: number): void => {
      entry.bytes = bytes + OVERHEAD_BYTES;
      if (this.#bytes + entry.bytes <= this.#limit) return;
      const limit = `maxQueuedBytes of ${this.#limit}`;
      const reason =
        entry.bytes > this.#limit
          ? `the message alone is above the ${limit}. Send less`
          : `the calls that wait have reached the ${limit}. Wait for some to finish`;
      throw queueFull(entry.call, reason);
    };
    entry.call.hold({ admit, lender });
    this.#bytes += entry.bytes;
    this.push(entry);
  }

  /** For one that was accepted before, and so is not refused. */
  putBack(entry: T): void {
    this.#bytes += entry.bytes;
    this.unshift(entry);
  }

  override remove(entry: T): void {
    this.#bytes -= entry.bytes;
    super.remove(entry);
  }

  has(entry: T): boolean {
    return entry.previous !== undefined || this.first === entry;
  }
}

export function queueFull(call: Call, reason: string): ThreadLoopError {
  const message = `Cannot ${call.action()}: ${reason}, or raise the limit.`;
  return new ThreadLoopError('ERR_QUEUE_FULL', message);
}

export function hasCode(error: unknown, code: ThreadLoopError['code']): boolean {
  return error instanceof ThreadLoopError && error.code === code;
}
