// The bell's other reasons to ring: a wake-up of the loop, and news.
import { Link } from './link.js';
import { createBell, Receiver } from './receiver.js';

const EARLIER_OCCUPANT = 4096;

/** A signal is a record, and a wake-up follows it. The loop must wake, and find the signal then. */
export const signalThenWakeUp = (sleep) => (code) => {
  const openBell = createBell(code);
  const link = new Link(code, { slot: 0, lengths: [1] });
  return {
    threads: {
      receiver(thread) {
        const receiver = new Receiver(code, thread, openBell(), [link]);
        thread.notes.wakeUps = 0;
        receiver.onMail = (isWakeUp) => {
          if (!isWakeUp) return;
          if (receiver.lines[0].count === 0) throw new Error('a wake-up came without its signal');
          thread.notes.wakeUps++;
        };
        receiver[sleep]();
      },
      signaller(thread) {
        link.openSender(thread, openBell())(0);
        openBell().ringForWakeUp();
      },
      staleHandle: () => openBell(EARLIER_OCCUPANT).ringForWakeUp(),
    },
    check({ receiver: { notes } }) {
      if (notes.wakeUps === 0) throw new Error('lost wake-up: the loop was never woken');
      if (notes.wakeUps > 1) throw new Error('a stale handle woke the loop');
      return ['woken'];
    },
  };
};

/** A sender opens its link and writes to it at once, as `openOutbox` does. */
export const firstContact = (sleep) => (code) => {
  const { atomics } = code;
  const openBell = createBell(code);
  const link = new Link(code, { slot: 0, lengths: [1, 1] });
  const handshake = code.createWords(1);
  return {
    threads: {
      receiver(thread) {
        const receiver = new Receiver(code, thread, openBell(), []);
        receiver.onNews = () => {
          if (atomics.exchange(handshake, 0, 0) === 1) receiver.connect(link);
        };
        receiver[sleep]();
      },
      sender(thread) {
        atomics.store(handshake, 0, 1);
        openBell().ringForNews();
        const send = link.openSender(thread, openBell());
        send(0);
        send(1);
      },
      bystander: () => openBell().ringForNews(),
    },
    check({ receiver: { notes } }) {
      if (notes.lines[0]?.count !== 2) throw new Error('lost wake-up: the new link is unread');
      return ['delivered'];
    },
  };
};
