// Runs on every watched thread, and shows in shared memory what it is running and has sent.
import { follow, type Listener, type Place } from '../instrument/listening.js';
import type { Sessions } from '../instrument/session-data.js';
import { InTransit } from '../memory/in-transit.js';
import type { Identity } from '../memory/lanes.js';

export function attach(sessions: Sessions, thread: Identity): void {
  follow(sessions, thread, reporter);
}

function reporter({ lane, names, own }: Place): Listener {
  const inTransit = new InTransit(own, names);
  return (event) => {
    if (event.type === 'begin') {
      if (event.message !== undefined) inTransit.remove(event.message);
      lane.begin(event);
    } else if (event.type === 'end') lane.end();
    else if (event.type === 'send') inTransit.add(event);
    else if (event.type === 'drop') inTransit.remove(event.message);
  };
}
