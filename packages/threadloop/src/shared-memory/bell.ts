// How other threads get one thread's attention, and say what for.
//
//   words     written by                       holds
//   WAKE      see wake-word.ts
//   NEWS      any thread sets, owner clears    a link has opened, or a thread or port has changed
//   WAKE_UP   any thread sets, owner clears    the owner's key × 2, plus 1 if its loop is to wake
//   READY     any thread adds, owner takes     the senders whose rings have a new record
//
// Each ringer gives its reason first and wakes second.
import { SLOT_SET_WORDS, SlotSet } from './slot-set.js';
import { WAKE_WORD_WORDS, WakeWord } from './wake-word.js';

const WAKE = 0;
const NEWS = WAKE + WAKE_WORD_WORDS;
const WAKE_UP = NEWS + 1;
const READY = WAKE_UP + 1;
export const BELL_WORDS = READY + SLOT_SET_WORDS;

/** Why a bell rang, besides records. */
export const FOR_WAKE_UP = 1;
export const FOR_NEWS = 2;

export class Bell {
  readonly wakeWord: WakeWord;
  readonly ready: SlotSet;
  readonly #words: Int32Array;
  readonly #at: number;
  readonly #noWakeUp: number;

  constructor(words: Int32Array, at: number, ownerKey: number, awakeAt = 0, awakeBit = 0) {
    this.wakeWord = new WakeWord(words, at + WAKE, awakeAt, awakeBit);
    this.ready = new SlotSet(words, at + READY);
    this.#words = words;
    this.#at = at;
    this.#noWakeUp = ownerKey * 2;
  }

  /** Makes the bell its new owner's. */
  adopt(): void {
    this.wakeWord.renew();
    Atomics.store(this.#words, this.#at + WAKE_UP, this.#noWakeUp);
  }

  ringForRecord(senderSlot: number): void {
    this.ready.add(senderSlot);
    this.wakeWord.wake();
  }

  ringForNews(): void {
    Atomics.store(this.#words, this.#at + NEWS, 1);
    this.wakeWord.wake();
  }

  ringForWakeUp(): void {
    // The key in the word keeps a dead thread's handle from waking the loop of the slot's next occupant.
    Atomics.compareExchange(this.#words, this.#at + WAKE_UP, this.#noWakeUp, this.#noWakeUp + 1);
    this.wakeWord.wake();
  }

  get hasMail(): boolean {
    return !this.ready.isEmpty || Atomics.load(this.#words, this.#at + NEWS) === 1;
  }

  /** Clears the reasons, and returns their sum. */
  takeReasons(): number {
    const wakeUp = Atomics.exchange(this.#words, this.#at + WAKE_UP, this.#noWakeUp);
    const news = Atomics.exchange(this.#words, this.#at + NEWS, 0);
    return (wakeUp === this.#noWakeUp ? 0 : FOR_WAKE_UP) + (news === 0 ? 0 : FOR_NEWS);
  }
}
