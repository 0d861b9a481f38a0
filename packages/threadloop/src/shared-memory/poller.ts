// A thread's view of all the rings that lead to it.
//
// A ring is either *polled*, so that its writer needs no bell; or *armed*, and ignored until its
// writer rings. Before a sleep every ring is armed. So a busy link costs one cache line a record,
// and an idle link costs nothing.
//
// Members that start with `seems` make plain reads, which cost a tenth of atomic ones. They see all
// that is known to have been sent before them, but may miss what is being sent just then. So they
// only decide whether to look properly, and never whether to sleep or to close.
import { now } from '../base/platform.js';
import type { Bell } from './bell.js';
import { ARMED, EMPTY, type RingReader } from './ring.js';
import type { WakeWord } from './wake-word.js';

const POLLS_PER_CLOCK_READ = 512;

/** The innermost loop of a spin. It is tiny, since V8 will compile it while the first calls are made. */
function hasChanged(words: Int32Array, at: number, from: number, polls: number): boolean {
  for (let left = polls; left > 0; left--) if (words[at] !== from) return true;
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

  /** Whether a record or the bell seems to have come. */
  seemsToHaveInput(): boolean {
    const { polled } = this;
    for (let i = 0; i < polled.length; i++) {
      const { words, at } = polled[i].ring;
      if (words[at] !== EMPTY && words[at] !== ARMED) return true;
    }
    return this.#wakeWord.words[this.#wakeWord.at] !== this.seen;
  }

  /** Spins until it `seemsToHaveInput`. False if `time` comes first. */
  spinUntil(time: number): boolean {
    const { polled } = this;
    // A lone ring is watched closely. The bell, or any other, can wait for a few hundred polls.
    const watched = polled.length === 1 ? polled[0].ring : this.#wakeWord;
    const polls = polled.length > 1 ? 0 : POLLS_PER_CLOCK_READ;
    const idle = polled.length === 1 ? EMPTY : this.seen;
    do {
      if (hasChanged(watched.words, watched.at, idle, polls) || this.seemsToHaveInput())
        return true;
    } while (now() < time);
    return false;
  }

  /** Arms the polled rings. This is the re-check before a sleep: false if a record came meanwhile. */
  arm(): boolean {
    const { polled } = this;
    let kept = 0;
    for (let i = 0; i < polled.length; i++) {
      if (polled[i].ring.arm()) polled[i].isPolled = false;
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
