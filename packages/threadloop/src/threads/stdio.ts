// Fitting `process.stdout` and `process.stderr`, and so `console`, to output.ts.
import { fstatSync } from 'node:fs';
import type { Writable } from 'node:stream';
import { isMainThread, type Worker } from 'node:worker_threads';
import { setImmediate, setTimeout } from '../node/clock.js';
import { isSandboxed } from '../node/sandbox.js';
import { type Outlet, Trait } from '../shared-memory/outlet.js';
import { type Descriptor, outletOf, STDERR, STDOUT, Write, writeFully } from './output.js';

export type OutputRoute = 'direct' | 'parent';

type Chunk = { chunk: string | Uint8Array; encoding: BufferEncoding };
type Done = (error?: Error | null) => void;

const STREAMS = [
  ['stdout', STDOUT],
  ['stderr', STDERR],
] as const;

const TERMINAL_METHODS = [
  'clearLine',
  'clearScreenDown',
  'cursorTo',
  'getColorDepth',
  'getWindowSize',
  'hasColors',
  'moveCursor',
] as const;

/** A pipe that is being read has room again within a few turns of the event loop. */
const QUICK_RETRIES = 8;
const LONGEST_RETRY_MS = 20;

/** Marks a stream whose writer some copy of the runtime has replaced. The first copy keeps it. */
const IS_REPLACED = Symbol.for('threadloop.output');

let hasJoined = false;

// ── On the main thread ──

/** Call it whenever a Worker starts. A process that has none keeps its streams as Node made them. */
export function shareMainOutput(): void {
  if (!isMainThread) return;
  const { stdout } = process;
  const isCaptured = stdout.write !== Object.getPrototypeOf(stdout).write;
  outletOf(STDOUT).set(Trait.isCaptured, Number(isCaptured));
  // The streams outlive a sandbox, and would keep it in memory.
  if (hasJoined || isSandboxed) return;
  hasJoined = true;
  const isSame = areSameFile(STDOUT, STDERR);
  outletOf(STDERR).set(Trait.isSameAsStdout, Number(isSame));
  for (const [name, descriptor] of STREAMS) {
    const stream = process[name];
    if (stream.isTTY) showTerminal(stream, outletOf(descriptor));
    // Node writes to a terminal or a file in one piece, and to any pipe on Windows.
    else if (Reflect.get(stream, '_type') === 'pipe' && process.platform !== 'win32') {
      showEarlierWrite(stream, outletOf(isSame ? STDOUT : descriptor));
      writeInTurns(stream, descriptor);
    }
  }
}

function areSameFile(...descriptors: Descriptor[]): boolean {
  try {
    const [a, b] = descriptors.map((each) => fstatSync(each, { bigint: true }));
    return a.ino !== 0n && a.ino === b.ino && a.dev === b.dev;
  } catch {
    return false;
  }
}

function showTerminal(stream: NodeJS.WriteStream, outlet: Outlet): void {
  const showSize = (): void => {
    outlet.set(Trait.columns, stream.columns);
    outlet.set(Trait.rows, stream.rows);
  };
  showSize();
  stream.on('resize', showSize);
  outlet.set(Trait.isTTY, 1);
}

function showEarlierWrite(stream: Writable, outlet: Outlet): void {
  if (stream.writableLength === 0 || !stream.writable) return;
  outlet.set(Trait.hasEarlierWrite, 1);
  // Not `stream.write`, which may have been replaced.
  const { write } = Object.getPrototypeOf(stream);
  write.call(stream, '', () => outlet.set(Trait.hasEarlierWrite, 0));
}

/** As before, a write to a full pipe does not block, and finishes later. */
function writeInTurns(stream: Writable, descriptor: Descriptor): void {
  if (IS_REPLACED in stream) return;
  Object.defineProperty(stream, IS_REPLACED, { value: true });
  const writeAsNodeDoes = stream._write.bind(stream);
  replaceWriter(stream, (bytes, done) => {
    const write = new Write(descriptor, bytes);
    const attempt = (failures: number): void => {
      const { length } = write.unwritten;
      let isWritten: boolean;
      try {
        isWritten = write.advance();
      } catch {
        // Node reports a closed pipe in its own way, and is not misled by a mock of `fs`.
        writeAsNodeDoes(write.unwritten, 'buffer' as BufferEncoding, done);
        return;
      }
      if (isWritten) done();
      else retry(attempt, write.unwritten.length < length ? 0 : failures + 1);
    };
    attempt(0);
  });
}

function retry(attempt: (failures: number) => void, failures: number): void {
  if (failures < QUICK_RETRIES) setImmediate(attempt, failures);
  else setTimeout(attempt, Math.min((failures - QUICK_RETRIES) / 8, LONGEST_RETRY_MS), failures);
}

// ── On a spawner ──

export function defaultOutputRoute(): OutputRoute {
  return outletOf(STDOUT).get(Trait.isCaptured) === 1 ? 'parent' : 'direct';
}

/**
 * On the direct route, only what a Worker writes before it has loaded the runtime comes this way.
 * Node would pipe it, but while a stream is piped to, a closed pipe makes `console.log` here throw.
 */
export function forwardOutput(worker: Worker, route: OutputRoute): void {
  for (const [name, descriptor] of STREAMS) {
    const forward = (chunk: Buffer): void => {
      if (route === 'direct') writeFully(descriptor, chunk);
      else writeAsConsoleDoes(process[name], chunk);
    };
    worker[name].unpipe().on('data', forward).resume();
  }
}

const ignore = (): void => {};

/** A closed pipe is no uncaught error. */
function writeAsConsoleDoes(stream: Writable, chunk: Buffer): void {
  stream.write(chunk, (error) => {
    if (error && stream.listenerCount('error') === 0) stream.once('error', ignore);
  });
}

// ── On a spawned thread ──

export function routeOwnOutput(route: OutputRoute): void {
  for (const [name, descriptor] of STREAMS) {
    const stream = process[name];
    const sendToParent = stream._writev?.bind(stream);
    replaceWriter(stream, (bytes, done) => {
      // Node would hold each write back until the parent has asked for more, and lose it at the end.
      if (route === 'parent') sendToParent?.([{ chunk: copyOf(bytes), encoding: 'utf8' }], ignore);
      else writeFully(descriptor, bytes);
      done();
    });
    Reflect.set(stream, 'fd', descriptor);
    if (outletOf(descriptor).get(Trait.isTTY) === 1) imitateTerminal(stream, outletOf(descriptor));
  }
}

/** A message would carry the whole of the pool that a small Buffer lies in. */
const copyOf = (bytes: Uint8Array): Uint8Array => new Uint8Array(bytes);

function imitateTerminal(stream: NodeJS.WriteStream, outlet: Outlet): void {
  stream.isTTY = true;
  for (const name of ['columns', 'rows'] as const) {
    Object.defineProperty(stream, name, {
      configurable: true,
      enumerable: true,
      get: () => outlet.get(Trait[name]),
      set: (value) => Object.defineProperty(stream, name, { value, writable: true }),
    });
  }
  for (const name of TERMINAL_METHODS) {
    Reflect.set(stream, name, (...args: unknown[]) => {
      const { prototype } = process.getBuiltinModule('node:tty').WriteStream;
      return Reflect.apply(prototype[name], stream, args);
    });
  }
}

function replaceWriter(stream: Writable, write: (bytes: Uint8Array, done: Done) => void): void {
  stream._write = (chunk, encoding, done) => write(bytesOf({ chunk, encoding }), done);
  stream._writev = (chunks, done) => write(Buffer.concat(chunks.map(bytesOf)), done);
}

function bytesOf({ chunk, encoding }: Chunk): Uint8Array {
  return typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk;
}
