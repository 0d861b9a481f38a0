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
  session: Session;
  /** Has `cleanUp` called when this thread hears that the session is over. */
  onLeave(cleanUp: () => void): void;
}

const events = channel('threadloop');
const joined = new Map<string, { session: Session; cleanUps: (() => void)[] }>();

/** Leaves the sessions that are over, and joins the new ones. */
export function follow(
  { sessions }: Sessions,
  thread: Identity,
  listenerFor: (place: Place) => Listener,
): void {
  for (const { session, cleanUps } of joined.values()) {
    if (!isOver(session)) continue;
    for (const cleanUp of cleanUps) cleanUp();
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
  const cleanUps: (() => void)[] = [() => events.unsubscribe(onMessage)];
  const listener = listenerFor({
    thread,
    lane,
    names,
    session,
    onLeave: (each) => cleanUps.push(each),
  });
  const onMessage = (message: unknown): void => {
    const event = message as DiagnosticEvent;
    if (isOver(session)) return;
    if (event.type === 'exit') lanes.markEnded(event.thread, event.code);
    else listener(event);
  };
  events.subscribe(onMessage);
  joined.set(session.id, { session, cleanUps });
}
