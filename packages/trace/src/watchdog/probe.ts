// Runs on every watched thread, and shows in shared memory what it is running and has sent.
import { follow, type Listener, type Place } from '../instrument/listening.js';
import type { Sessions } from '../instrument/session-data.js';
import { InTransit } from '../memory/in-transit.js';
import type { Identity } from '../memory/lanes.js';

export function attach(sessions: Sessions, thread: Identity): void {
  follow(sessions, thread, reporter);
}

function reporter({ lane, names, session }: Place): Listener {
  const inTransit = new InTransit(session.own, names);
  /** How many calls of each async handler have yet to finish. */
  const unsettled = new Map<string, number>();
  const count = (name: string, change: 1 | -1): void => {
    const { size } = unsettled;
    const calls = (unsettled.get(name) ?? 0) + change;
    if (calls > 0) unsettled.set(name, calls);
    else unsettled.delete(name);
    if (unsettled.size !== size) lane.showAwaiting(unsettled.keys());
  };
  return (event) => {
    if (event.type === 'begin') {
      if (event.message !== undefined) inTransit.remove(event.message);
      lane.begin(event);
    } else if (event.type === 'end') lane.end();
    else if (event.type === 'send') inTransit.add(event);
    else if (event.type === 'drop') inTransit.remove(event.message);
    else if (event.type === 'await') count(event.name, 1);
    else if (event.type === 'settle') count(event.name, -1);
  };
}
