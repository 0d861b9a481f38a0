// Senders write records to one sleeper. All that was sent must arrive, whole, once and in order.
import { Link } from './link.js';
import { createBell, Receiver } from './receiver.js';

/** An edit that makes a ring of 4 words count as full size, so that its segments are reused. */
export const TINY_SEGMENTS = {
  file: 'ring.ts',
  from: /const FULL_SEGMENT_WORDS = .*;/,
  to: 'const FULL_SEGMENT_WORDS = FIRST + 4;',
};

const SLEEPERS = {
  blocking: (receiver) => receiver.block(),
  spinning: (receiver) => receiver.spinAndBlock(),
  async: (receiver) => receiver.park(),
  /** Something else asks for a turn, and so the async wait is left over. */
  interrupted: (receiver) => receiver.park(() => {}),
  /** A call is made while it is parked, and its reply is expected on the first ring. */
  calling: (receiver) => receiver.park(() => receiver.expect(receiver.lines[0])),
  /** A blocking call, made while the async wait is pending, waits for the first record. */
  mixed: (receiver) => receiver.park(() => receiver.block(() => receiver.lines[0].count > 0)),
};

/** Each of `senders` is `{ lengths, ringWords, slot, isMortal }`. */
export const records = (sleeper, senders) => (code) => {
  const openBell = createBell(code);
  const links = senders.map((sender, slot) => new Link(code, { slot, ...sender }));
  const names = senders.map((_, index) => `sender${index}`);

  const send = (link) => (thread) => {
    const sendRecord = link.openSender(thread, openBell());
    const { notes } = thread;
    for (notes.sent = 0; notes.sent < link.lengths.length; notes.sent++) sendRecord(notes.sent);
  };

  return {
    threads: {
      receiver: (thread) => SLEEPERS[sleeper](new Receiver(code, thread, openBell(), links)),
      ...Object.fromEntries(names.map((name, index) => [name, send(links[index])])),
    },
    // A plain read is a race by design. One that misses a record is no different from an earlier one.
    allowsRaces: sleeper === 'spinning',
    mortal: names.filter((_, index) => senders[index].isMortal),
    check: (ends) => [
      ...names.flatMap((name, index) => checkLink(ends[name], ends.receiver.notes.lines[index])),
      ...(ends.receiver.notes.wasInterrupted ? ['interrupted'] : []),
    ],
  };
};

function checkLink({ status, notes: { sent, hasReused } }, { count, wraps, segments }) {
  if (status === 'asleep') throw new Error('a sender is blocked');
  if (count < sent) throw new Error(`lost wake-up: asleep with ${count} of ${sent} records read`);
  const happened = {
    delivered: status === 'done',
    'killed, last record not read': status === 'killed' && count === sent,
    'killed, last record read': status === 'killed' && count > sent,
    wrapped: wraps > 0,
    'new segment': segments > 0,
    'reused segment': hasReused,
  };
  return Object.keys(happened).filter((label) => happened[label]);
}
