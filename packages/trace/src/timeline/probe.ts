// Runs on every traced thread, and writes each event to shared memory.
import { follow, type Listener, type Place } from '../instrument/listening.js';
import type { Sessions } from '../instrument/session-data.js';
import { Journal, JournalWriter } from '../memory/journal.js';
import { codeOf } from '../memory/kinds.js';
import type { Identity } from '../memory/lanes.js';
import { Callbacks } from './callbacks.js';

const SEND = codeOf('send');
const DROP = codeOf('drop');

export function attach(sessions: Sessions, thread: Identity): void {
  follow(sessions, thread, recorder);
}

function recorder(place: Place): Listener {
  const { thread, lane, names, session } = place;
  const journal = new Journal(session.own);
  const { memory } = journal;
  const writer = new JournalWriter(journal, lane.index, thread);
  const note = (kind: number, name: string, peer: number, number: number): void => {
    memory.write(writer.next, kind, names.numberOf(name), peer, number);
    writer.commit();
  };
  const callbacks = new Callbacks(place, () => {
    memory.copy(writer.next, lane.memory, lane.callback);
    writer.commit();
  });
  // The record comes before the span leaves the lane, so that a reader finds it in one or both.
  const end = (): void => {
    if (lane.top >= 0) {
      memory.writeEnded(writer.next, lane.memory, lane.top);
      writer.commit();
    }
    lane.end();
  };
  return (event) => {
    if (event.type === 'begin') {
      callbacks.willBeginSpan(event);
      lane.begin(event);
    } else if (event.type === 'end') {
      callbacks.willEndSpan();
      end();
      callbacks.didEndSpan();
    } else if (event.type === 'send')
      note(SEND, event.name, event.message.to, event.message.number);
    else if (event.type === 'drop') note(DROP, 'message', event.message.from, event.message.number);
  };
}
