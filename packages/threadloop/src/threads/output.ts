// Output that needs no event loop, and whose writes no other thread can split. Node sends a Worker's
// output through its parent's event loop, where it sticks while either thread is blocked.
import { writeSync } from 'node:fs';
import type { WriteStream } from 'node:tty';
import { now } from '../node/clock.js';
import { platform } from '../node/platform.js';
import { MAX_REST_BYTES, type Outlet, Trait } from '../shared-memory/outlet.js';
import { Field, Phase } from '../shared-memory/slot.js';
import { nap } from '../shared-memory/wake-word.js';
import { lookUpTask } from './os-thread.js';
import { mainKey, ownSlot } from './own-slot.js';
import { threadTable } from './tables.js';

export const STDOUT = 1;
export const STDERR = 2;
export type Descriptor = typeof STDOUT | typeof STDERR;

const NEWLINE = 10;
/** A pipe takes this much whole or not at all. */
const ATOMIC_BYTES = platform.isLinux ? 4096 : 512;
const WRITER_CHECK_MS = 10;
/** How long to wait for a writer of which nobody can tell whether it will ever go on. */
const PATIENCE_MS = 2000;

export const outletOf = (descriptor: Descriptor): Outlet => threadTable.outlets[descriptor - 1];

/** The outlet at which writers to the descriptor take turns. */
function turnsOf(descriptor: Descriptor): Outlet {
  const own = outletOf(descriptor);
  return own.get(Trait.isSameAsStdout) === 1 ? outletOf(STDOUT) : own;
}

export function warn(text: string): void {
  writeOrDrop(STDERR, Buffer.from(`threadloop: ${text}\n`));
}

/** For output whose failure there is nobody to tell of. */
export function writeOrDrop(descriptor: Descriptor, bytes: Uint8Array): void {
  try {
    writeFully(descriptor, bytes);
  } catch {}
}

/** Waits while a pipe is full. Throws what the system does, such as EPIPE or ENOSPC. */
export function writeFully(descriptor: Descriptor, bytes: Uint8Array): void {
  const terminal = platform.hasCodePages ? windowsConsole(descriptor) : undefined;
  if (terminal !== undefined) return void terminal.write(bytes);
  const write = new Write(descriptor, bytes);
  write.waitForMain();
  while (!write.advance()) nap(1);
}

/** For what writes to the descriptor by itself, and returns only when all is written. */
export function printInTurn(descriptor: Descriptor, print: () => void): void {
  inTurn(descriptor, () => {
    try {
      new Write(descriptor, new Uint8Array()).finishRest();
    } catch {
      // The pipe is closed, which `print` reports in its own way.
    }
    print();
  });
}

function inTurn(descriptor: Descriptor, action: () => void): void {
  const outlet = turnsOf(descriptor);
  takeTurn(outlet);
  try {
    action();
  } finally {
    outlet.endTurn(ownSlot.key);
  }
}

const consoles = new Map<Descriptor, WriteStream | undefined>();

/** A Windows console reads plain bytes in its own code page. Node's stream for it writes UTF-16, at once. */
function windowsConsole(descriptor: Descriptor): WriteStream | undefined {
  if (!consoles.has(descriptor)) {
    const tty = process.getBuiltinModule('node:tty');
    // A write to an overlapped pipe fails if another thread asks about the handle meanwhile.
    inTurn(descriptor, () => {
      const stream = tty.isatty(descriptor) ? new tty.WriteStream(descriptor) : undefined;
      consoles.set(descriptor, stream);
      stream?.on('error', () => {}).unref();
    });
  }
  return consoles.get(descriptor);
}

/** Bytes on their way to a descriptor. No other thread's output comes between them. */
export class Write {
  readonly #descriptor: Descriptor;
  readonly #outlet: Outlet;
  /** What is neither written nor left in the outlet. */
  unwritten: Uint8Array;
  /** Whether the descriptor took anything in the last `advance`. */
  hasMoved = false;
  #restNumber: number | undefined;

  constructor(descriptor: Descriptor, bytes: Uint8Array) {
    this.#descriptor = descriptor;
    this.#outlet = turnsOf(descriptor);
    this.unwritten = bytes;
  }

  /** Only main's event loop can finish what Node began to write for it, so this does not wait long. */
  waitForMain(): void {
    const outlet = this.#outlet;
    if (outlet.get(Trait.hasEarlierWrite) === 0 || ownSlot.key === mainKey) return;
    const deadline = now() + PATIENCE_MS;
    const main = threadTable.slot(mainKey);
    while (outlet.get(Trait.hasEarlierWrite) === 1 && main.get(Field.waitsFor) === 0) {
      if (now() < deadline) nap(1);
      else outlet.set(Trait.hasEarlierWrite, 0);
    }
  }

  /** Writes as much as the descriptor takes now. True once all is written. Throws what the system does. */
  advance(): boolean {
    const outlet = this.#outlet;
    this.hasMoved = false;
    takeTurn(outlet);
    try {
      if (this.#writeRest()) this.#writeOwn();
      if (this.unwritten.length > 0) return false;
      return outlet.restNumber !== this.#restNumber || outlet.rest === undefined;
    } finally {
      outlet.endTurn(ownSlot.key);
    }
  }

  /** In this thread's turn: finishes what an earlier write has left in the outlet. */
  finishRest(): void {
    while (!this.#writeRest()) nap(1);
  }

  /** False if the pipe filled first. */
  #writeRest(): boolean {
    const outlet = this.#outlet;
    for (let rest = outlet.rest; rest !== undefined; rest = outlet.rest) {
      const count = this.#writeSome(rest);
      if (count === 0) return false;
      outlet.shortenRest(count);
    }
    return true;
  }

  /** Once a part is out, it keeps the turn until the rest is out too, or fits in the outlet. */
  #writeOwn(): void {
    const outlet = this.#outlet;
    const { length } = this.unwritten;
    outlet.isAtRisk = length > ATOMIC_BYTES;
    while (this.unwritten.length > 0) {
      const count = this.#writeSome(this.unwritten);
      if (count > 0) this.unwritten = this.unwritten.subarray(count);
      else if (this.unwritten.length === length) break;
      else if (this.unwritten.length <= MAX_REST_BYTES) this.#leaveRest();
      else nap(1);
    }
    outlet.isAtRisk = false;
  }

  #leaveRest(): void {
    this.#outlet.leaveRest(this.unwritten);
    this.#restNumber = this.#outlet.restNumber;
    this.unwritten = this.unwritten.subarray(this.unwritten.length);
  }

  /** 0 if the pipe is full. */
  #writeSome(bytes: Uint8Array): number {
    try {
      const count = writeSync(this.#descriptor, bytes);
      this.hasMoved = true;
      return count;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'EAGAIN') return 0;
      throw error;
    }
  }
}

/** A thread can be killed during its turn, which the next writer then takes from it. */
function takeTurn(outlet: Outlet): void {
  const { key } = ownSlot;
  let waited = 0;
  for (let writer = outlet.takeTurn(key); writer !== 0 && writer !== key; ) {
    waited = outlet.waitForTurn(writer, WRITER_CHECK_MS) ? 0 : waited + WRITER_CHECK_MS;
    if (waited > 0 && hasLeft(writer, waited) && outlet.takeTurn(key, writer) === writer) {
      // Its line may have been cut short, and must not take the next one with it.
      if (outlet.isAtRisk && outlet.rest === undefined) outlet.leaveRest(Uint8Array.of(NEWLINE));
      return;
    }
    writer = outlet.takeTurn(key);
  }
}

function hasLeft(writer: number, waited: number): boolean {
  const slot = threadTable.slot(writer);
  if (slot.phase === Phase.ended) return true;
  const task = lookUpTask(slot);
  if (task !== 'unknown') return task === 'gone';
  if (slot.get(Field.isTerminating) === 1) return true;
  // Where a write lasts as long as its reader pleases, only a Worker that may have died unseen is given up.
  const isEndSeen = slot.get(Field.isSpawned) === 1 || writer === mainKey;
  return waited >= PATIENCE_MS && !(platform.pipesBlock && isEndSeen);
}
