// The I/O thread's module: its exports are the selectors that the other threads call.

import { setImmediate, setTimeout } from 'node:timers/promises';
import { Connection } from './connection.js';
import { withdrawAll } from './directory.js';
import { SocketDriver } from './socket-driver.js';

export { lookup, publish } from './directory.js';
export { listen } from './listener-driver.js';
export { connect } from './socket-driver.js';

/** Frees this thread's names, and resolves when the kernel has all that was sent. */
export async function shutDown(): Promise<void> {
  withdrawAll();
  // Replies that came just before this call are still on their way to their connections.
  await setImmediate();
  while ([...Connection.all, ...SocketDriver.all].some((each) => each.hasUnsent)) {
    await setTimeout(1);
  }
}
