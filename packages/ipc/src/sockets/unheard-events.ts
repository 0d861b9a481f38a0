// A socket that is only written to need not be in any mode, and then nobody takes its events. The
// runtime would report those as lost messages when the thread ends, so they are put in a mode first.
// No earlier, because the mode would show among the user's own.

import { type Port, RunLoop } from 'threadloop';

const NEVER_RUN = 'threadloop-ipc-ended';

let ports: Set<Port> | undefined;

export function mayGoUnheard(events: Port): void {
  if (!ports) process.prependOnceListener('exit', putInMode);
  ports ??= new Set();
  ports.add(events);
  events.onInvalidate(() => ports?.delete(events));
}

function putInMode(): void {
  for (const port of ports ?? []) RunLoop.current.add(port, NEVER_RUN);
}
