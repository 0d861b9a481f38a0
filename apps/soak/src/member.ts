// The module of each of the eight threads. Its exports are its selectors.
import type { Writable } from 'node:stream';
import { setTimeout as delay } from 'node:timers/promises';
import { checkIn, currentCall, Port, RunLoop, remote, Thread } from 'threadloop';
import { Caller } from './caller.js';
import { reportFault } from './faults.js';
import { GroupCaller } from './group-caller.js';
import { lendRecorder, type Recorder } from './handles.js';
import { Held } from './held.js';
import { type Item, produce, produceAsync, type StreamRequest } from './items.js';
import { lineOf, openJournal } from './journal.js';
import { Ledger, STALL } from './ledger.js';
import { isIntact, type Letter, type Peer } from './letter.js';
import { Random } from './random.js';
import { SequenceCheck } from './sequence.js';
import type { SharedGroup } from './shards.js';

export { crash, exhaustMemory, exit } from './deaths.js';
export { retainedBytes } from './memory.js';

export interface MemberData {
  seat: number;
  seed: number;
  cells: Ledger['cells'];
  shared: SharedGroup;
}

const { seat, seed, cells, shared } = Thread.current.data as MemberData;
const ledger = new Ledger(cells);
const random = new Random(seed);
const caller = new Caller(seat, ledger, random, new GroupCaller(seat, shared, ledger, random));
const held = new Held();
const sequence = new SequenceCheck();
let journal: Writable | undefined;

export function receive(letter: Letter): Letter | Promise<Letter> {
  ledger.count('handled');
  const fault = isIntact(letter) ? sequence.faultOf(letter.stamp) : 'a message was damaged';
  if (fault) reportFault(ledger, fault, letter);
  if (letter.action === 'throw') throw new RangeError('as asked', { cause: letter.stamp });
  return letter.action === 'returnLater' ? delay(1, letter) : letter;
}

export function items(request: StreamRequest): Iterable<Item> | AsyncIterable<Item> {
  ledger.count('handled');
  const fault = sequence.faultOf(request.stamp);
  if (fault) reportFault(ledger, fault, request);
  return request.isAsync ? produceAsync(request, held) : produce(request, held);
}

export const openRemote = (): Peer['remote'] => remote({ receive, items });

export const lend = (): Recorder => lendRecorder(currentCall()?.caller as Thread, held);

/** For when every thread rests. Resolves once this one holds nothing for any other. */
export async function cleanedUp(): Promise<void> {
  while (held.size > 0) await delay(10);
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

const port = new Port(({ data }) => receive(data as Letter));
RunLoop.current.add(port);
checkIn(port);

setInterval(() => {
  const overdue = held.overdue(STALL);
  if (overdue) reportFault(ledger, `${overdue} was never cleaned up`);
}, 1000).unref();
