// A session is one trace or one watchdog: the shared memory that every thread's probe writes to.
import { randomUUID } from 'node:crypto';
import { channel } from 'node:diagnostics_channel';
import { fileURLToPath } from 'node:url';
import { getEnvironmentData, setEnvironmentData } from 'node:worker_threads';
import { Lanes } from '../memory/lanes.js';
import { Names } from '../memory/names.js';
import { isOver, type Session, type Sessions } from './session-data.js';

/** Where the runtime looks for modules to load on each thread. */
const INSTRUMENTS = 'threadloop.instruments';

const instruments = (): Map<string, Sessions> =>
  new Map(getEnvironmentData(INSTRUMENTS) as Map<string, Sessions> | undefined);

/** Has every thread, present and future, load the bundle `probe` and join a new session. */
export function openSession(probe: URL, ownBytes: number): Session {
  const session: Session = {
    id: randomUUID(),
    startedAt: performance.now(),
    probe: fileURLToPath(probe),
    over: new Int32Array(new SharedArrayBuffer(4)),
    names: new SharedArrayBuffer(Names.bytes),
    lanes: new SharedArrayBuffer(Lanes.bytes),
    own: new SharedArrayBuffer(ownBytes),
  };
  announce(session);
  return session;
}

/** Stops the writing at once. Each thread lets go of the memory when it hears. */
export function closeSession(session: Session): void {
  Atomics.store(session.over, 0, 1);
  announce(session);
}

function announce(session: Session): void {
  const path = session.probe;
  const others = instruments().get(path)?.sessions ?? [];
  const sessions = [...others, session].filter((each) => !isOver(each));
  const data: Sessions = { id: randomUUID(), sessions };
  const runtime = channel(INSTRUMENTS);
  if (runtime.hasSubscribers) runtime.publish({ path, data });
  else setEnvironmentData(INSTRUMENTS, instruments().set(path, data));
}
