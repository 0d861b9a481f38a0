// A thread's view of all the rings that lead to it.
//
// A ring is either *hot*, and polled, so that its writer needs no bell; or *armed*, and ignored
// until its writer rings. Before a sleep every ring is armed. So a busy link costs one cache line
// a record, and an idle link costs nothing.
//
// A *glance* is a plain read, which costs a tenth of an atomic one. It sees all that is known to have
// been sent before it, but may miss what is being sent just then. So it only decides whether to look
// properly, and never whether to sleep or to close.
import type { Bell } from './bell.js';
import type { RingReader } from './ring.js';

export interface Line {
  readonly slot: number;
  readonly ring: RingReader;
  isHot: boolean;
}

export class Switchboard<L extends Line> {
  /** The rings to read. */
  readonly hot: L[] = [];
  /** The wake count when the bell was last answered. */
  seen: number;
  readonly #bell: Bell;
  readonly #lines: (L | undefined)[] = [];

  constructor(bell: Bell) {
    this.#bell = bell;
    // Whatever rang before this thread started is still to be answered.
    this.seen = ~bell.wakeWord.count;
  }

  connect(line: L): void {
    this.#lines[line.slot] = line;
    this.#heat(line);
  }

  disconnect(line: L): void {
    if (this.#lines[line.slot] === line) this.#lines[line.slot] = undefined;
    if (line.isHot) this.hot.splice(this.hot.indexOf(line), 1);
    line.isHot = false;
  }

  get hasRung(): boolean {
    return this.#bell.wakeWord.count !== this.seen;
  }

  /** Makes hot the rings whose writers rang. True if the loop was also asked to wake up. */
  answer(): boolean {
    // The count is read first: a ring that comes after it keeps the next sleep from starting.
    this.seen = this.#bell.wakeWord.count;
    // The wake-up is taken before the rings, so that a signal sent before it is read along with it.
    const isWakeUp = this.#bell.takeWakeUp();
    this.#bell.ready.take(this.#heatSlot);
    return isWakeUp;
  }

  get seemsRung(): boolean {
    return !this.#bell.wakeWord.seemsAt(this.seen);
  }

  seemsToHaveInput(): boolean {
    const { hot } = this;
    for (let i = 0; i < hot.length; i++) if (!hot[i].ring.seemsEmpty) return true;
    return this.seemsRung;
  }

  /** Arms the hot rings. This is the re-check before a sleep: false if a record came meanwhile. */
  arm(): boolean {
    const { hot } = this;
    let kept = 0;
    for (const line of hot) {
      if (line.ring.arm()) line.isHot = false;
      else hot[kept++] = line;
    }
    while (hot.length > kept) hot.pop();
    return kept === 0;
  }

  /** After `arm`: blocks until the bell rings, or for `timeout` ms. */
  sleep(timeout: number): void {
    this.#bell.wakeWord.sleep(this.seen, timeout);
  }

  /** After `arm`: has `onWake` called when the bell rings. False if it has rung already. */
  sleepAsync(onWake: () => void): boolean {
    return this.#bell.wakeWord.sleepAsync(this.seen, onWake);
  }

  readonly #heatSlot = (slot: number): void => {
    const line = this.#lines[slot];
    if (line !== undefined) this.#heat(line);
  };

  #heat(line: L): void {
    if (line.isHot) return;
    line.isHot = true;
    this.hot.push(line);
  }
}
