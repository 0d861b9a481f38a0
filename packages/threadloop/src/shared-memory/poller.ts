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

const POLLS_PER_CLOCK_READ = 64;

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
    input.ring.disarm();
    this.#startPolling(input.slot);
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

  /** Whether a record or the bell seems to have come. With `until`, it spins till then for one. */
  seemsToHaveInput(until = 0): boolean {
    const { polled, seen } = this;
    const { words, at } = this.#wakeWord;
    for (let polls = 1; words[at] === seen; polls++) {
      for (let i = 0; i < polled.length; i++) {
        const { ring } = polled[i];
        const header = ring.words[ring.at];
        if (header !== EMPTY && header !== ARMED) return true;
      }
      if (until === 0 || (polls % POLLS_PER_CLOCK_READ === 0 && now() >= until)) return false;
    }
    return true;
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
