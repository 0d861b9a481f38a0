// The I/O thread's module: its exports are the selectors that the other threads call.

import { setImmediate } from 'node:timers/promises';
import { warn } from '../text.js';
import { Connection } from './connection.js';
import { withdrawAll } from './directory.js';
import { EXIT_PATIENCE } from './progress.js';
import { SocketDriver } from './socket-driver.js';

export { lookup, publish } from './directory.js';
export { listen } from './listener-driver.js';
export { connect } from './socket-driver.js';

type Writer = Connection | SocketDriver;

/** An exit waits for a stalled reader once, and reports it once. */
const givenUp = new WeakSet<Writer>();

/**
 * Frees this thread's names, and resolves when the kernel has all that was sent, except to readers
 * that have stopped. What other threads send meanwhile is not waited for, since it may never end.
 */
export async function shutDown(): Promise<void> {
  withdrawAll();
  // Replies that came just before this call are still on their way to their connections.
  await setImmediate();
  await Promise.all(
    writers().map(async (writer) => {
      if (await writer.writeOut(EXIT_PATIENCE)) return;
      giveUp(
        writer,
        `The process is exiting, and the reader took nothing for ${EXIT_PATIENCE} ms.`,
      );
    }),
  );
}

process.on('exit', () => {
  withdrawAll();
  for (const writer of writers()) giveUp(writer, 'The I/O thread has been closed.');
});

function writers(): Writer[] {
  return [...Connection.all, ...SocketDriver.all].filter((writer) => !givenUp.has(writer));
}

function giveUp(writer: Writer, reason: string): void {
  givenUp.add(writer);
  const unsent = writer.describeUnsent();
  if (unsent) warn(`dropped ${unsent}. ${reason}`);
  // Or the thread would wait for the same reader again as it closes.
  writer.dropUnsent();
}
