// A thread's view of all the rings that lead to it.
//
// A ring is either *polled*, so that its writer needs no bell; or *armed*, and ignored until its
// writer rings. Before a sleep every ring is armed. So a busy link costs one cache line a record,
// and an idle link costs nothing.
//
// Members that start with `seems` make plain reads, which cost a tenth of atomic ones. They see all
// that is known to have been sent before them, but may miss what is being sent just then. So they
// only decide whether to look properly, and never whether to sleep or to close.
import type { Bell } from './bell.js';
import { ARMED, EMPTY, type RingReader } from './ring.js';
import type { WakeWord } from './wake-word.js';

/** A microsecond or two, and many more until V8 has compiled the loop. */
const POLLS_PER_CLOCK_READ = 1024;

/** The loop of a spin. It is tiny, since V8 will compile it while a program's first calls are made. */
function hasChanged(
  ring: Int32Array,
  at: number,
  bell: Int32Array,
  bellAt: number,
  seen: number,
): boolean {
  for (let left = POLLS_PER_CLOCK_READ; left > 0; left--) {
    if (ring[at] > EMPTY || ring[at] < ARMED || bell[bellAt] !== seen) return true;
  }
  return false;
}

export interface Pollable {
  /** The index of the writer's slot. */
  readonly slot: number;
  readonly ring: RingReader;
  isPolled: boolean;
}

export class Poller<P extends Pollable> {
  /** The rings to read. */
  readonly polled: P[] = [];
  /** The wake count when the bell was last answered. */
  seen: number;
  readonly #bell: Bell;
  readonly #wakeWord: WakeWord;
  readonly #bySlot: (P | undefined)[] = [];

  constructor(bell: Bell) {
    this.#bell = bell;
    this.#wakeWord = bell.wakeWord;
    // Whatever rang before this thread started is still to be answered.
    this.seen = ~bell.wakeWord.count;
  }

  connect(input: P): void {
    this.#bySlot[input.slot] = input;
    this.#startPolling(input.slot);
  }

  disconnect(input: P): void {
    if (this.#bySlot[input.slot] === input) this.#bySlot[input.slot] = undefined;
    if (input.isPolled) this.polled.splice(this.polled.indexOf(input), 1);
    input.isPolled = false;
  }

  /** Polls an armed ring on which a record is about to come, which saves its writer the bell. */
  expect(input: P): void {
    Atomics.compareExchange(input.ring.words, input.ring.at, ARMED, EMPTY);
    this.polled.push(input);
    input.isPolled = true;
  }

  get hasRung(): boolean {
    return Atomics.load(this.#wakeWord.words, this.#wakeWord.at) !== this.seen;
  }

  /** Starts to poll the rings whose writers rang. Returns the bell's other reasons. */
  answer(): number {
    // The count is read first: a ring that comes after it keeps the next sleep from starting.
    this.seen = Atomics.load(this.#wakeWord.words, this.#wakeWord.at);
    // A wake-up is taken before the rings, so that a signal sent before it is read along with it.
    const reasons = this.#bell.takeReasons();
    this.#bell.ready.take(this.#startPolling);
    return reasons;
  }

  get seemsRung(): boolean {
    return this.#wakeWord.words[this.#wakeWord.at] !== this.seen;
  }

  /** Whether a record or the bell seems to have come. */
  seemsToHaveInput(): boolean {
    const { polled } = this;
    for (let i = 0; i < polled.length; i++) {
      const { words, at } = polled[i].ring;
      if (words[at] !== EMPTY && words[at] !== ARMED) return true;
    }
    return this.#wakeWord.words[this.#wakeWord.at] !== this.seen;
  }

  /** Spins for some microseconds. True as soon as it `seemsToHaveInput`. */
  spin(): boolean {
    const { polled } = this;
    if (polled.length === 1) {
      const { words, at } = polled[0].ring;
      return hasChanged(words, at, this.#wakeWord.words, this.#wakeWord.at, this.seen);
    }
    for (let left = POLLS_PER_CLOCK_READ / 8; left > 0; left--) {
      if (this.seemsToHaveInput()) return true;
    }
    return false;
  }

  /** The same, for a compiler that would read a plain word only once. Its atomic read forbids that. */
  spinWithFence(): boolean {
    for (let left = POLLS_PER_CLOCK_READ / 8; left > 0; left--) {
      if (this.hasRung || this.seemsToHaveInput()) return true;
    }
    return false;
  }

  /** Arms the polled rings. This is the re-check before a sleep: false if a record came meanwhile. */
  arm(): boolean {
    const { polled } = this;
    let kept = 0;
    for (let i = 0; i < polled.length; i++) {
      const { words, at } = polled[i].ring;
      const header = Atomics.compareExchange(words, at, EMPTY, ARMED);
      if (header === EMPTY || header === ARMED) polled[i].isPolled = false;
      else polled[kept++] = polled[i];
    }
    while (polled.length > kept) polled.pop();
    return kept === 0;
  }

  readonly #startPolling = (slot: number): void => {
    const input = this.#bySlot[slot];
    if (input === undefined || input.isPolled) return;
    this.polled.push(input);
    input.isPolled = true;
  };
}
