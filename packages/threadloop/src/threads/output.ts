// Output that needs no event loop. Node sends a Worker's output through its parent's event loop,
// where it sticks while either thread is blocked.
import { writeSync } from 'node:fs';
import type { Worker } from 'node:worker_threads';
import { nap } from '../shared-memory/wake-word.js';

const STDOUT = 1;
const STDERR = 2;

/** Waits while a pipe is full. Output that nobody can read any more is dropped. */
function writeFully(descriptor: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length; ) {
    try {
      done += writeSync(descriptor, bytes, done);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return;
      nap(1);
    }
  }
}

export function warn(text: string): void {
  writeFully(STDERR, Buffer.from(`threadloop: ${text}\n`));
}

/**
 * For what a Worker writes before it has loaded the runtime. Node would pipe that to this thread's
 * streams, and while they are piped to, a closed pipe makes `console.log` here throw.
 */
export function forwardEarlyOutput({ stdout, stderr }: Worker): void {
  for (const [stream, descriptor] of [
    [stdout, STDOUT],
    [stderr, STDERR],
  ] as const) {
    stream.unpipe();
    stream.on('data', (chunk: Buffer) => writeFully(descriptor, chunk)).resume();
  }
}

/** Makes this Worker's `process.stdout`, `process.stderr` and so `console` write at once. */
export function writeOutputDirectly(): void {
  for (const [stream, descriptor] of [
    [process.stdout, STDOUT],
    [process.stderr, STDERR],
  ] as const) {
    stream._write = (chunk: string | Uint8Array, encoding, done): void => {
      writeFully(descriptor, typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk);
      done();
    };
    Reflect.set(stream, '_writev', null);
  }
}
