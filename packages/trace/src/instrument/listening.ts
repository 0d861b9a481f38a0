// What both probes do on each thread: listen to the runtime for as long as a session lasts.

import { channel } from 'node:diagnostics_channel';
import type { DiagnosticEvent } from 'threadloop';
import { type Identity, type Lane, Lanes } from '../memory/lanes.js';
import { Names } from '../memory/names.js';
import { isOver, type Session, type Sessions } from './session-data.js';

export type Listener = (event: DiagnosticEvent) => void;

export interface Place {
  thread: Identity;
  lane: Lane;
  names: Names;
  own: SharedArrayBuffer;
}

const events = channel('threadloop');
const joined = new Map<string, { session: Session; onMessage: (message: unknown) => void }>();

/** Leaves the sessions that are over, and joins the new ones. */
export function follow(
  { sessions }: Sessions,
  thread: Identity,
  listenerFor: (place: Place) => Listener,
): void {
  for (const { session, onMessage } of joined.values()) {
    if (!isOver(session)) continue;
    events.unsubscribe(onMessage);
    joined.delete(session.id);
  }
  for (const session of sessions) {
    if (!isOver(session) && !joined.has(session.id)) join(session, thread, listenerFor);
  }
}

function join(session: Session, thread: Identity, listenerFor: (place: Place) => Listener): void {
  const names = new Names(session.names);
  const lanes = new Lanes(session.lanes, names);
  const lane = lanes.claim(thread);
  if (lane === undefined) return;
  const listener = listenerFor({ thread, lane, names, own: session.own });
  const onMessage = (message: unknown): void => {
    const event = message as DiagnosticEvent;
    if (isOver(session)) return;
    if (event.type === 'exit') lanes.markEnded(event.thread, event.code);
    else listener(event);
  };
  events.subscribe(onMessage);
  joined.set(session.id, { session, onMessage });
}
