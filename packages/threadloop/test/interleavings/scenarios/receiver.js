// The receiving thread: it takes its mail as threads/post-office.ts does, and sleeps as
// threads/waiting.ts or threads/pump.ts does.

export class Receiver {
  #thread;
  #bell;
  #links = [];
  /** What to do on news, and with each batch of mail. */
  onNews = () => {};
  onMail = (_isWakeUp) => {};

  /** Its notes get `lines`, with the count of the records that have come on each. */
  constructor(code, thread, bell, links) {
    this.#thread = thread;
    this.#bell = bell;
    this.lines = [];
    thread.notes.lines = this.lines;
    this.switchboard = new code.Switchboard(bell);
    for (const link of links) this.connect(link);
  }

  connect(link) {
    this.#links.push(link);
    this.lines.push(link.openReceiver());
    this.switchboard.connect(this.lines.at(-1));
  }

  takeMail() {
    const { switchboard } = this;
    let isWakeUp = false;
    if (switchboard.hasRung) {
      isWakeUp = switchboard.answer();
      if (this.#bell.takeNews()) this.onNews();
    }
    for (const line of switchboard.hot) this.#links[this.lines.indexOf(line)].read(line);
    this.onMail(isWakeUp);
  }

  /** `place` must tell this checkpoint from the thread's others. */
  checkpoint(...place) {
    this.#thread.checkpoint(place, this.switchboard);
  }

  /** Takes mail, and sleeps in `Atomics.wait`, until `isDone`. */
  block(isDone = () => false) {
    for (;;) {
      this.checkpoint('blocking');
      this.takeMail();
      if (isDone()) return;
      this.checkpoint('about to block');
      if (this.switchboard.arm()) this.switchboard.sleep(Infinity);
    }
  }

  /** Takes mail only if a glance shows some, and glances again as a spinner does before it sleeps. */
  spinAndBlock() {
    const { switchboard } = this;
    for (;;) {
      this.checkpoint('spinning');
      if (switchboard.seemsToHaveInput()) this.takeMail();
      this.checkpoint('about to spin');
      if (!switchboard.seemsToHaveInput() && switchboard.arm()) switchboard.sleep(Infinity);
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
      isParked = this.switchboard.arm() && this.switchboard.sleepAsync(resume);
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
