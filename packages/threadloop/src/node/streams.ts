// Taking over the writing of `process.stdout` and `process.stderr`. Node has no other way to put
// something between such a stream and its descriptor.
import type { Writable } from 'node:stream';
import { hidden } from './internals.js';

export type Done = (error?: Error | null) => void;
export type Writer = (bytes: Uint8Array, done: Done) => void;
type Chunk = { chunk: string | Uint8Array; encoding: BufferEncoding };

const TERMINAL_METHODS = [
  'clearLine',
  'clearScreenDown',
  'cursorTo',
  'getColorDepth',
  'getWindowSize',
  'hasColors',
  'moveCursor',
] as const;

const CONSOLE_METHODS = {
  stdout: ['log', 'info', 'debug', 'dir', 'table'],
  stderr: ['warn', 'error'],
} as const;
const wrappedStreams = new Set<string>();

/** On a stream: the `_write` that some copy of the runtime replaced there. */
const REPLACED_WRITE = Symbol.for('threadloop.replacedWrite');

/** Whether it is a pipe or a socket, which Node may write to in several pieces. */
export function isPipe(stream: Writable): boolean {
  return Reflect.get(stream, '_type') === 'pipe';
}

/** Whether something has replaced `write`, as a tool that captures output does. */
export function isCaptured(stream: Writable): boolean {
  return stream.write !== Object.getPrototypeOf(stream).write;
}

/**
 * For a stream of the main thread. `makeWriter` is given the writer that it replaces. Calling this again
 * does nothing, unless another library has put that writer back meanwhile.
 */
export function replaceMainWriter(stream: Writable, makeWriter: (earlier: Writer) => Writer): void {
  const { _write } = stream;
  if (REPLACED_WRITE in stream && stream[REPLACED_WRITE] !== _write) return;
  Object.defineProperty(stream, REPLACED_WRITE, { value: _write, configurable: true });
  const write = makeWriter((bytes, done) =>
    _write.call(stream, bytes, 'buffer' as BufferEncoding, done),
  );
  stream._write = (chunk, encoding, done) => write(bytesOf({ chunk, encoding }), done);
  // Joined, a backlog would be one write that no other thread could come between.
  stream._writev = undefined;
}

/** False if nothing that was written to the stream is unfinished. Otherwise it calls back once that is so. */
export function finishEarlierWrites(stream: Writable, callback: () => void): boolean {
  if (stream.writableLength === 0 || !stream.writable) return false;
  // Not `stream.write`, which may have been replaced.
  Object.getPrototypeOf(stream).write.call(stream, '', callback);
  return true;
}

/** For a `console` that writes past the stream: has `around` call each of its writes there. It wraps only once. */
export function wrapConsole(
  stream: keyof typeof CONSOLE_METHODS,
  around: (print: () => void) => void,
): void {
  if (wrappedStreams.has(stream)) return;
  wrappedStreams.add(stream);
  for (const name of CONSOLE_METHODS[stream]) {
    const method = console[name];
    console[name] = (...args: unknown[]) => around(() => Reflect.apply(method, console, args));
  }
}

/** For a stream of a Worker. `makeWriter` is given what sends to the parent's stream. */
export function replaceWorkerWriter(
  stream: Writable,
  descriptor: number,
  makeWriter: (toParent: Writer) => Writer,
): void {
  const { _writev } = stream;
  const acknowledge = hidden(Object.getPrototypeOf(stream), 'kStdioWantsMoreDataCallback');
  const write = makeWriter((bytes, done) => {
    // A message would carry the whole of the pool that a small Buffer lies in, so this is a copy.
    _writev?.call(stream, [{ chunk: new Uint8Array(bytes), encoding: 'utf8' }], () => {});
    // Node would hold the next write, and the thread, until a parent that may be blocked asks for more.
    if (typeof acknowledge === 'function') acknowledge.call(stream);
    done();
  });
  stream._write = (chunk, encoding, done) => write(bytesOf({ chunk, encoding }), done);
  stream._writev = (chunks, done) => write(Buffer.concat(chunks.map(bytesOf)), done);
  // As on the main thread, an error does not close the stream: a full disk may have room again.
  stream._destroy = (error, done) => {
    done(error);
    if (error) Reflect.get(stream, '_undestroy')?.call(stream);
  };
  Reflect.set(stream, 'fd', descriptor);
}

function bytesOf({ chunk, encoding }: Chunk): Uint8Array {
  return typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk;
}

/** Gives a Worker's stream the members of a terminal's. */
export function imitateTerminal(
  stream: NodeJS.WriteStream,
  measure: (side: 'columns' | 'rows') => number,
): void {
  stream.isTTY = true;
  for (const side of ['columns', 'rows'] as const) {
    Object.defineProperty(stream, side, {
      configurable: true,
      enumerable: true,
      get: () => measure(side),
      set: (value) => Object.defineProperty(stream, side, { value, writable: true }),
    });
  }
  for (const name of TERMINAL_METHODS) {
    Reflect.set(stream, name, (...args: unknown[]) => {
      const { prototype } = process.getBuiltinModule('node:tty').WriteStream;
      return Reflect.apply(prototype[name], stream, args);
    });
  }
}
