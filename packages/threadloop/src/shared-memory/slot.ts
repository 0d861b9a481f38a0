// One thread's row of the thread table.
//
//   words         written by                  holds
//   BELL          see bell.ts
//   STATE         any thread, by CAS          the occupant's key × 8, plus its phase
//   fields        see `Field`
//   WATCHERS      any thread adds             who wants news of its check-in and its end
//   PORT_WATCHERS any thread adds             who wants news when one of its ports turns invalid
//   ROOM_WAITERS  any adds, the occupant takes  who waits for room in one of its ports
//   NAME          whoever claims the slot, and then the occupant
//   MODE          the occupant                  the mode of its innermost run
//
// A *key* names one occupancy: a generation above the slot's index. A `Slot` holds a key, and reads
// as ended once the row has passed to another. Groups that different threads write, or that change
// at different rates, lie on cache lines of their own.
import { Bell } from './bell.js';
import { readText, textWords, writeText } from './shared-text.js';
import { MAX_THREADS, SLOT_SET_WORDS, SlotSet } from './slot-set.js';

const BELL = 0;
const STATE = 64;

export const Field = {
  // Whoever claims the slot writes these.
  /** Node's threadId, or -1 until known. The occupant writes it too, in case it is first. */
  id: 65,
  /** The key of the nearest ancestor in the table. */
  parent: 66,
  isSpawned: 67,
  maxQueuedWeight: 68,
  /** 1 while its module loads or its entry runs. The occupant clears it. */
  holdsProcess: 69,
  /** 1 once its spawner has begun to terminate it. */
  isTerminating: 70,
  /** 1 once its spawner, which is ending, has begun to close it. */
  isSpawnerEnding: 104,

  // Any thread writes these.
  /** 1 after `ref`, -1 after `unref`. */
  ref: 71,
  exitCode: 72,
  /** How many joins and check-in waits would hear of its death. */
  listeners: 73,
  /** 1 if it had loaded when it was asked to close, so that its end is no failure. */
  isClosedAsPlanned: 86,
  /** 1 once a warning has said that its close is slow. */
  isSlowCloseReported: 105,
  /** 1 once a relay thread passes on its handshakes. See links/relay.ts. */
  isRelayed: 111,
  /** 1 while its spawner is in the turn that spawned it, where it may yet call or join it. */
  isJustSpawned: 110,

  // The occupant alone writes these, and seldom.
  /** Its Linux task id, or 0. */
  task: 74,
  /** 1 once it listens for new links. */
  isReachable: 75,
  /** 1 for a tool's thread, which lists of threads leave out. */
  isHidden: 76,
  hasLoop: 77,
  /** Not 0 while it holds the process open for other threads' sake. See lifecycle/keep-alive.ts. */
  awaitsQuiet: 78,
  /** 0 until it checks in, and odd while it writes the address of that port, which follows. */
  checkInVersion: 79,
  checkInOwner: 80,
  checkInCell: 81,
  checkInSerial: 82,
  checkInTraits: 83,
  /** How often it has changed its name. */
  renames: 84,
  /** How many messages wait in its ports that are in no mode. */
  strandedMessages: 85,
  /** 1 once it has called `onClose`. */
  hasCleanUps: 100,
  /** It rises as a thread that has finished its messages gets on with the rest of its ending. */
  closingSteps: 101,
  /** 1 once its module has loaded, and from the start if it was not spawned. Its watchers are told. */
  isLoaded: 102,
  /** What its close is waiting for. See `Stage` in lifecycle/closing.ts. */
  closingStage: 103,

  // The occupant alone writes these, and often.
  isRunning: 112,
  isWaiting: 113,
  /** 1 while it has messages to handle or answers to wait for. */
  isBusy: 114,
  /** The key of the thread that it is blocked on, or 0 whenever it is awake and may be free. */
  waitsFor: 115,
  /** Its wake count when it blocked. Once that has moved, `waitsFor` may be out of date. */
  blockedAt: 116,
  /** The cell in which it holds a place that no message fills yet, plus 1. */
  reservedCell: 117,
  reservedSerial: 118,
  /** For tools: `waitsFor`, but held through the wake-ups that do not end the wait. */
  shownWaitsFor: 119,
  /** For tools: how often it has answered its bell. */
  bellsAnswered: 120,
  /** `blockedAt` plus 1, once it has left a deadlock to another thread. See scheduler/deadlock.ts. */
  passedOnAt: 121,
} as const;
export type Field = (typeof Field)[keyof typeof Field];

const MAX_TEXT = 250;
const WATCHERS = 144;
const PORT_WATCHERS = WATCHERS + SLOT_SET_WORDS;
const ROOM_WAITERS = PORT_WATCHERS + SLOT_SET_WORDS;
const NAME = ROOM_WAITERS + SLOT_SET_WORDS;
const MODE = NAME + textWords(MAX_TEXT);
/** Rounded up, so that no two slots share a cache line. */
export const SLOT_WORDS = Math.ceil((MODE + textWords(MAX_TEXT)) / 32) * 32;

/** After the rows comes a bit for each, which is set while its thread is awake. See wake-word.ts. */
export const AWAKE = MAX_THREADS * SLOT_WORDS;

export const Phase = {
  unused: 0,
  /** Being filled in, and not yet visible. */
  claimed: 1,
  open: 2,
  /** It refuses new messages and finishes the accepted ones. */
  closing: 3,
  /** The same, and a message that raced the close has arrived. */
  closingWithMail: 4,
  /** It takes no more messages, and is on its way out. */
  closed: 5,
  ended: 6,
} as const;
export type Phase = (typeof Phase)[keyof typeof Phase];

/** The values of `Field.awaitsQuiet`: what an owner wants to be woken for. */
export const Awaits = { nothing: 0, anyChange: 1, changeOfLife: 2 } as const;

const INDEX_BITS = 11;
const GENERATIONS = 2 ** 17 - 1;

export const indexOfKey = (key: number): number => key & ((1 << INDEX_BITS) - 1);

export class Slot {
  readonly key: number;
  readonly index: number;
  readonly bell: Bell;
  readonly watchers: SlotSet;
  readonly portWatchers: SlotSet;
  readonly roomWaiters: SlotSet;
  readonly #words: Int32Array;
  readonly #at: number;
  readonly #openState: number;

  constructor(words: Int32Array, key: number) {
    this.key = key;
    this.index = indexOfKey(key);
    this.#words = words;
    this.#openState = key * 8 + Phase.open;
    this.#at = this.index * SLOT_WORDS;
    const awakeBit = words.length > AWAKE ? 1 << (this.index & 31) : 0;
    this.bell = new Bell(words, this.#at + BELL, key, AWAKE + (this.index >> 5), awakeBit);
    this.watchers = new SlotSet(words, this.#at + WATCHERS);
    this.portWatchers = new SlotSet(words, this.#at + PORT_WATCHERS);
    this.roomWaiters = new SlotSet(words, this.#at + ROOM_WAITERS);
  }

  /** The row's present or last occupant. */
  static at(words: Int32Array, index: number): Slot {
    return new Slot(words, Atomics.load(words, index * SLOT_WORDS + STATE) >> 3 || index);
  }

  static isLiving(words: Int32Array, index: number): boolean {
    const phase = Atomics.load(words, index * SLOT_WORDS + STATE) & 7;
    return phase >= Phase.open && phase < Phase.ended;
  }

  /** Takes over an unused or ended row, in the phase `claimed`, unless another thread does first. */
  succeed(name: string): Slot | undefined {
    const { phase } = this;
    if (phase !== Phase.unused && phase !== Phase.ended) return undefined;
    const generation = ((this.key >> INDEX_BITS) % GENERATIONS) + 1;
    const next = new Slot(this.#words, (generation << INDEX_BITS) | this.index);
    const state = phase === Phase.unused ? 0 : this.key * 8 + phase;
    if (!this.#swap(state, next.key * 8 + Phase.claimed)) return undefined;
    this.#words.fill(0, this.#at + STATE + 1, this.#at + NAME);
    next.bell.adopt();
    next.set(Field.id, -1);
    next.mode = undefined;
    writeText(this.#words, this.#at + NAME, name, MAX_TEXT);
    return next;
  }

  get phase(): Phase {
    const state = Atomics.load(this.#words, this.#at + STATE);
    if (state >> 3 === this.key) return (state & 7) as Phase;
    return state === 0 ? Phase.unused : Phase.ended;
  }

  /** A plain read, for a sender that goes on to `confirmDelivery`. */
  get seemsOpen(): boolean {
    return this.#words[this.#at + STATE] === this.#openState;
  }

  /** Whether the row is still this occupant's. Ask after reading a field, to know whose it was. */
  get isCurrent(): boolean {
    return Atomics.load(this.#words, this.#at + STATE) >> 3 === this.key;
  }

  /** Moves on to `phase`. False if the thread is there, or further, already. */
  advance(phase: Phase): boolean {
    for (let from = this.phase; from < phase; from = this.phase) {
      if (this.#move(from, phase)) return true;
    }
    return false;
  }

  /**
   * A sender, after its commit: true if the occupant is sure to read the rings again before it closes.
   * With `finishClosing` this settles every race between a send and a close.
   */
  confirmDelivery(): boolean {
    if (Atomics.load(this.#words, this.#at + STATE) === this.#openState) return true;
    for (;;) {
      const { phase } = this;
      if (phase !== Phase.closing) return phase < Phase.closed;
      if (this.#move(Phase.closing, Phase.closingWithMail)) return true;
    }
  }

  /** The occupant, having read its rings and found nothing to do: false if it must read them again. */
  finishClosing(): boolean {
    if (this.#move(Phase.closing, Phase.closed)) return true;
    return !this.#move(Phase.closingWithMail, Phase.closing);
  }

  /** The occupant, as it goes to sleep. True if `on` is blocked too, so that there may be a cycle. */
  showBlocked(on: Slot, wakeCount: number): boolean {
    const words = this.#words;
    words[this.#at + Field.shownWaitsFor] = on.key;
    Atomics.store(words, this.#at + Field.blockedAt, wakeCount);
    Atomics.store(words, this.#at + Field.waitsFor, on.key);
    return Atomics.load(words, on.#at + Field.waitsFor) !== 0;
  }

  /** The occupant, once it has nothing to do. It stores and then loads, as its owners do, so one sees the other. */
  showQuiet(owners: readonly Slot[]): void {
    Atomics.store(this.#words, this.#at + Field.isBusy, 0);
    for (let i = 0; i < owners.length; i++) {
      const awaits = Atomics.load(this.#words, owners[i].#at + Field.awaitsQuiet);
      if (awaits === Awaits.anyChange) owners[i].bell.wakeWord.wake();
    }
  }

  get(field: Field): number {
    return Atomics.load(this.#words, this.#at + field);
  }

  set(field: Field, value: number): void {
    Atomics.store(this.#words, this.#at + field, value);
  }

  /** A plain store, for a field that others only display. */
  show(field: Field, value: number): void {
    this.#words[this.#at + field] = value;
  }

  /** A field by itself, for a path too hot to call `show`. */
  view(field: Field): Int32Array {
    return this.#words.subarray(this.#at + field, this.#at + field + 1);
  }

  add(field: Field, amount: number): void {
    Atomics.add(this.#words, this.#at + field, amount);
  }

  get name(): string {
    return readText(this.#words, this.#at + NAME) ?? '';
  }

  /** The occupant. */
  rename(name: string): void {
    writeText(this.#words, this.#at + NAME, name, MAX_TEXT);
    this.add(Field.renames, 1);
  }

  get mode(): string | undefined {
    return readText(this.#words, this.#at + MODE);
  }

  set mode(name: string | undefined) {
    writeText(this.#words, this.#at + MODE, name, MAX_TEXT);
  }

  #move(from: Phase, to: Phase): boolean {
    return this.#swap(this.key * 8 + from, this.key * 8 + to);
  }

  #swap(from: number, to: number): boolean {
    return Atomics.compareExchange(this.#words, this.#at + STATE, from, to) === from;
  }
}
