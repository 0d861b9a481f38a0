// A ring from a sender to a receiver, with records that show when they are lost or damaged.

const wordOf = (slot, number, index) => (slot + 1) * 10_000 + number * 100 + index;

export class Link {
  #code;
  #segment;
  /** In place of the side channel: the ids of the segments that have been handed over. */
  #handedOver;

  /** `lengths` are those of the records to be sent, in words. */
  constructor(code, { slot, lengths, ringWords = 16 }) {
    this.#code = code;
    this.slot = slot;
    this.lengths = lengths;
    this.#segment = code.createSegment(ringWords);
    this.#handedOver = code.createWords(lengths.length);
  }

  /** As `Outbox` does it. Returns a function that sends the record with a given number. */
  openSender(thread, bell) {
    const { atomics, RingWriter } = this.#code;
    let segments = 0;
    let latest = 0;
    const ring = new RingWriter(this.#segment, ({ id }) => {
      atomics.store(this.#handedOver, segments++, id);
      if (id <= latest) thread.notes.hasReused = true;
      latest = Math.max(latest, id);
    });
    return (number) => {
      thread.checkpoint(ring, number, segments, latest);
      const length = this.lengths[number];
      const body = Int32Array.from({ length }, (_, index) => wordOf(this.slot, number, index));
      if (ring.write(body, length)) bell.ringForRecord(this.slot);
    };
  }

  /** A line for the poller. */
  openReceiver() {
    const { atomics, RingReader, buffers } = this.#code;
    const line = { slot: this.slot, isPolled: false, count: 0, segments: 0, lastAt: 0, wraps: 0 };
    line.ring = new RingReader(this.#segment, () => {
      const id = atomics.load(this.#handedOver, line.segments++);
      if (id === 0) throw new Error('lost record: its segment has not been handed over');
      line.lastAt = 0;
      return buffers[id];
    });
    return line;
  }

  /** As `Inbox.read` does it. */
  read(line) {
    const { ring } = line;
    let at = ring.next();
    if (at === 0) return;
    for (; at !== 0; at = ring.next()) {
      this.#verify(ring.words, at, line.count);
      if (at <= line.lastAt) line.wraps++;
      line.lastAt = at;
      line.count++;
    }
    ring.release();
  }

  #verify(words, at, number) {
    if (number >= this.lengths.length) throw new Error('false record: more came than were sent');
    for (let index = 0; index < this.lengths[number]; index++) {
      const [found, expected] = [words[at + index], wordOf(this.slot, number, index)];
      if (found !== expected) throw new Error(`lost record: read ${found} in place of ${expected}`);
    }
  }
}
