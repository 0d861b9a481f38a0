// A sender waits for its messages to be taken up, as `watchDrain` and `Inbox.noteTaken` do.
import { createBell, Receiver } from './receiver.js';

const WEIGHT = 2;

/** A wait follows each of `drains` messages. Then come `held` more, which are never taken. */
export const draining =
  ({ drains, held }) =>
  (code) => {
    const { LinkCounters, atomics } = code;
    const openBell = createBell(code);
    const buffer = code.createCounters();
    /** In place of the ring: the position of the sender. */
    const sent = code.createWords(1);

    function sender(thread) {
      const counters = new LinkCounters(buffer);
      const notes = Object.assign(thread.notes, { position: 0, wanted: [] });
      const isCleared = (position) => {
        const { cleared } = counters;
        const taken = notes.position - counters.queued(notes.position);
        if (taken === notes.position) notes.by = 'saw all taken';
        else if (cleared >= position) notes.by = 'saw it cleared';
        else return false;
        if (taken < position) throw new Error('a wait has ended early');
        return true;
      };
      const hasDrained = () => {
        for (; notes.wanted.length > 0; notes.wanted.shift()) {
          counters.want(notes.wanted[0]);
          if (!isCleared(notes.wanted[0])) return false;
        }
        counters.wantNothing();
        return true;
      };
      while (notes.position < drains * WEIGHT) {
        thread.checkpoint('sending', counters);
        notes.position += WEIGHT;
        atomics.store(sent, 0, notes.position);
        atomics.notify(sent, 0);
        notes.wanted.push(notes.position);
        hasDrained();
      }
      notes.position += held * WEIGHT;
      new Receiver(code, thread, openBell(), []).block(hasDrained);
    }

    function receiver(thread) {
      const counters = new LinkCounters(buffer);
      for (let taken = WEIGHT; taken <= drains * WEIGHT; taken += WEIGHT) {
        thread.checkpoint(counters, taken);
        while (atomics.wait(sent, 0, taken - WEIGHT) === 'ok');
        if (!counters.take(taken) || !counters.clear(taken)) continue;
        thread.notes.hasRung = true;
        openBell().wakeWord.wake();
      }
    }

    return {
      threads: { sender, receiver },
      check(ends) {
        if (ends.sender.status !== 'done') throw new Error('lost wake-up: a wait has not ended');
        return [ends.sender.notes.by, ends.receiver.notes.hasRung ? 'rung' : 'not rung'];
      },
    };
  };
