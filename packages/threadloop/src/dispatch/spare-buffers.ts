// Memory for the large arguments of tasks that wait, used again from task to task. A copy into new
// memory costs several times as much, since the kernel must first supply each page.
import { type BufferLender, Deadline, now } from '../core.js';

/** What has been given back is let go within this time. */
const KEEP_MS = 1000;
/** The allocator reuses smaller ones well enough. */
const MIN_BYTES = 64 * 1024;

/** Rounds up by a quarter at most, so that buffers of about the same size can serve each other. */
function sizeFor(length: number): number {
  const step = 2 ** (Math.floor(Math.log2(length)) - 2);
  return Math.ceil(length / step) * step;
}

export class SpareBuffers implements BufferLender {
  readonly #bySize = new Map<number, ArrayBufferLike[]>();
  readonly #expiry = new Deadline(() => this.#bySize.clear());

  lend(length: number): Uint8Array | undefined {
    if (length < MIN_BYTES) return undefined;
    const size = sizeFor(length);
    const buffer = this.#bySize.get(size)?.pop() ?? Buffer.allocUnsafeSlow(size).buffer;
    return new Uint8Array(buffer, 0, length);
  }

  takeBack({ buffer }: Uint8Array): void {
    const spares = this.#bySize.get(buffer.byteLength);
    if (spares === undefined) this.#bySize.set(buffer.byteLength, [buffer]);
    else spares.push(buffer);
    if (!this.#expiry.isSet) this.#expiry.set(now() + KEEP_MS);
  }
}
