// Sends race a close, as in `Outbox.send` and lifecycle/closing.ts. A message must be handled if, and
// only if, its sender is told that it was sent.
import { Link } from './link.js';
import { Receiver } from './receiver.js';

/** `closer` is 'another thread', or 'itself' for a receiver that begins by closing. */
export const closing =
  ({ senders, closer, mortal = [] }) =>
  (code) => {
    const { createCounters, LinkCounters, Phase, READ, SLOT_WORDS, Slot } = code;
    const words = code.createWords(SLOT_WORDS);
    const occupant = Slot.at(words, 0).succeed('');
    occupant.advance(Phase.open);
    const openSlot = () => new Slot(words, occupant.key);
    const names = Array.from({ length: senders }, (_, index) => `sender${index}`);
    const links = names.map((_, slot) => new Link(code, { slot, lengths: [0] }));
    const counters = names.map(() => createCounters());

    function close() {
      const slot = openSlot();
      if (slot.advance(Phase.closing)) slot.bell.ringForNews();
    }

    const send = (index) => (thread) => {
      const slot = openSlot();
      thread.notes.outcome = 'refused at once';
      if (slot.phase > Phase.open) return;
      thread.notes.outcome = undefined;
      links[index].openSender(thread, slot.bell)(0);
      thread.checkpoint('committed');
      if (slot.confirmDelivery()) thread.notes.outcome = 'confirmed';
      else
        thread.notes.outcome =
          new LinkCounters(counters[index]).unread(1) === 0 ? 'read in time' : 'too late';
    };

    function receive(thread) {
      const { notes } = thread;
      const slot = openSlot();
      const receiver = new Receiver(code, thread, slot.bell, links);
      notes.handled = links.map(() => 0);
      receiver.onNews = () => {
        notes.isClosing = slot.phase > Phase.open;
      };
      receiver.onMail = () => {
        receiver.lines.forEach(({ count }, index) => {
          if (count > notes.handled[index]) new LinkCounters(counters[index]).words[READ] = count;
          notes.handled[index] = count;
        });
      };
      if (closer === 'itself') close();
      receiver.block(() => notes.isClosing);
      do {
        receiver.checkpoint('closing');
        receiver.takeMail();
      } while (!slot.finishClosing());
    }

    return {
      threads: {
        receiver: receive,
        ...Object.fromEntries(names.map((name, index) => [name, send(index)])),
        ...(closer === 'itself' ? {} : { closer: close }),
      },
      mortal,
      check({ receiver, ...ends }) {
        if (receiver.status !== 'done') throw new Error('lost wake-up: the close was not noticed');
        return names.map((name, index) => checkSend(ends[name], receiver.notes.handled[index] > 0));
      },
    };
  };

function checkSend({ status, notes: { outcome } }, isHandled) {
  if (status === 'killed') return 'killed';
  const isSent = outcome === 'confirmed' || outcome === 'read in time';
  if (isSent && !isHandled) throw new Error(`lost record: it was ${outcome}, and never handled`);
  if (!isSent && isHandled) throw new Error(`it was ${outcome}, and yet handled`);
  return outcome;
}
