// CFData and CFRange. Data is a Buffer.
import { checkBytes, checkCount, checkRange } from '../support/arguments.js';
import type { CFAllocatorRef } from './base.js';

export interface CFRange {
  location: number;
  length: number;
}

export function CFRangeMake(location: number, length: number): CFRange {
  return { location, length };
}

/** Gives `size` bytes of zeros. */
export function CFAllocatorAllocate(_allocator: CFAllocatorRef, size: number, _hint = 0): Buffer {
  checkCount(size, 'size');
  return Buffer.alloc(size);
}

/** Does nothing: the garbage collector frees the bytes. */
export function CFAllocatorDeallocate(_allocator: CFAllocatorRef, _bytes: unknown): void {}

/** Copies the first `length` bytes, or all of them. A string gives its UTF-8. */
export function CFDataCreate(
  _allocator: CFAllocatorRef,
  bytes: Uint8Array | readonly number[] | string | null,
  length?: number,
): Buffer {
  return Buffer.from(bytes ?? []).subarray(0, length);
}

export function CFDataGetLength(data: Uint8Array): number {
  return data.byteLength;
}

export function CFDataGetBytePtr<T extends Uint8Array>(data: T): T {
  return data;
}

/** Copies a range of `data` to the start of `buffer`. */
export function CFDataGetBytes(data: Uint8Array, range: CFRange, buffer: Uint8Array): void {
  checkBytes(data, 'data');
  checkRange(range, data.length);
  checkBytes(buffer, 'buffer', range.length);
  buffer.set(data.subarray(range.location, range.location + range.length));
}
