// The module of each of the eight threads. Its exports are its selectors.
import type { Writable } from 'node:stream';
import { setTimeout as delay } from 'node:timers/promises';
import { checkIn, Port, RunLoop, Thread } from 'threadloop';
import { Caller } from './caller.js';
import { reportFault } from './faults.js';
import { lineOf, openJournal } from './journal.js';
import { Ledger, STALL } from './ledger.js';
import { isIntact, type Letter, type Peer } from './letter.js';
import { Random } from './random.js';
import { SequenceCheck } from './sequence.js';

export { retainedBytes } from './memory.js';

export interface MemberData {
  seat: number;
  seed: number;
  cells: Ledger['cells'];
}

const { seat, seed, cells } = Thread.current.data as MemberData;
const ledger = new Ledger(cells);
const caller = new Caller(seat, ledger, new Random(seed));
const sequence = new SequenceCheck();
let journal: Writable | undefined;

export function receive(letter: Letter): Letter | Promise<Letter> {
  ledger.count('handled');
  const fault = isIntact(letter) ? sequence.faultOf(letter.stamp) : 'a message was damaged';
  if (fault) reportFault(ledger, fault, letter);
  if (letter.action === 'throw') throw new RangeError('as asked', { cause: letter.stamp });
  return letter.action === 'returnLater' ? delay(1, letter) : letter;
}

export function start(peers: Peer[]): void {
  for (const peer of peers) caller.meet(peer);
  caller.start();
}

export function replace(leaverId: number, newcomer: Peer): void {
  caller.meet(newcomer);
  // What the leaver sent may still be queued here.
  setTimeout(() => sequence.forget(leaverId), STALL);
}

export const rest = (): Promise<void> => caller.rest();

/** Nothing waits for the write, and nothing ends the stream. */
export function log(number: number): void {
  journal ??= openJournal(Thread.current.id);
  journal.write(lineOf(number));
}

export function exit(): void {
  process.exit(1);
}

export function crash(): void {
  setTimeout(() => {
    throw new Error('a planned crash');
  });
}

/**
 * Small allocations end this thread alone, where one huge one would abort the process. It yields
 * between rounds, because on Node 24 and later a tight allocating loop can outrun its heap limit.
 */
export function exhaustMemory(): void {
  const hoard: number[][] = [];
  setInterval(() => {
    for (let count = 0; count < 512; count++) hoard.push(new Array(1024).fill(0));
  });
}

const port = new Port(({ data }) => receive(data as Letter));
RunLoop.current.add(port);
checkIn(port);
