// The receiving thread: it takes its mail as `checkMail` does, and sleeps as
// scheduler/blocking.ts or scheduler/scheduler.ts does.

export class Receiver {
  #code;
  #thread;
  #bell;
  #links = [];
  /** What to do on news, and with each batch of mail. */
  onNews = () => {};
  onMail = (_isWakeUp) => {};

  /** Its notes get `lines`, with the count of the records that have come on each. */
  constructor(code, thread, bell, links) {
    this.#code = code;
    this.#thread = thread;
    this.#bell = bell;
    this.lines = [];
    thread.notes.lines = this.lines;
    this.poller = new code.Poller(bell);
    for (const link of links) this.connect(link);
  }

  connect(link) {
    this.#links.push(link);
    this.lines.push(link.openReceiver());
    this.poller.connect(this.lines.at(-1));
  }

  takeMail() {
    const { poller } = this;
    let isWakeUp = false;
    if (poller.hasRung) {
      const reasons = poller.answer();
      isWakeUp = (reasons & this.#code.FOR_WAKE_UP) !== 0;
      if (reasons & this.#code.FOR_NEWS) this.onNews();
    }
    for (const line of poller.polled) this.#links[this.lines.indexOf(line)].read(line);
    this.onMail(isWakeUp);
  }

  /** `place` must tell this checkpoint from the thread's others. */
  checkpoint(...place) {
    this.#thread.checkpoint(place, this.poller);
  }

  /** Takes mail, and sleeps in `Atomics.wait`, until `isDone`. */
  block(isDone = () => false) {
    for (;;) {
      this.checkpoint('blocking');
      this.takeMail();
      if (isDone()) return;
      this.checkpoint('about to block');
      if (this.poller.arm()) this.#sleep();
    }
  }

  /** As a caller does before its call: it polls a ring that it has armed. */
  expect(line) {
    if (!line.isPolled) this.poller.expect(line);
  }

  #sleep() {
    this.#bell.wakeWord.sleep(this.poller.seen, Infinity);
  }

  /** Takes mail only if a plain read shows some, and reads again as a spinner does before it sleeps. */
  spinAndBlock() {
    const { poller } = this;
    for (;;) {
      this.checkpoint('spinning');
      if (poller.seemsToHaveInput()) this.takeMail();
      this.checkpoint('about to spin');
      if (!poller.seemsToHaveInput() && poller.arm()) this.#sleep();
    }
  }

  /** Takes mail, and sleeps in `Atomics.waitAsync`. Once, while it is parked, `interruption` may run. */
  park(interruption) {
    const thread = this.#thread;
    let isParked = false;
    const resume = () => {
      isParked = false;
    };
    for (;;) {
      this.checkpoint('in a turn');
      this.takeMail();
      this.checkpoint('about to park');
      isParked = this.poller.arm() && this.#bell.wakeWord.sleepAsync(this.poller.seen, resume);
      if (!isParked) continue;
      const mayInterrupt = interruption !== undefined && !thread.notes.wasInterrupted;
      if (mayInterrupt && thread.choose(false, true)) {
        thread.notes.wasInterrupted = true;
        this.#bell.wakeWord.markAwake();
        interruption();
      } else {
        while (isParked) thread.runEventLoop();
        this.#bell.wakeWord.markAwake();
      }
    }
  }
}

const OWNER_KEY = 2048;

/** Makes a bell's memory. Returns a function that gives a thread its own view of it. */
export function createBell({ Bell, BELL_WORDS, createWords }) {
  const words = createWords(BELL_WORDS);
  const open = (key = OWNER_KEY) => new Bell(words, 0, key);
  open().adopt();
  return open;
}
