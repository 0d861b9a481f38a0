// Runs on a thread of its own. It saves the trace on Ctrl-C, and whenever the program looks stuck,
// because a signal that cannot be caught may be what ends it.
import { runInNewContext } from 'node:vm';
import { workerData } from 'node:worker_threads';
import { Order, Orders } from '../memory/orders.js';
import { warn } from '../support/terminal.js';
import { collect } from './collect.js';
import { writeTimeline } from './file.js';
import type { SaverJob } from './saver.js';
import { LOOK_INTERVAL_MS, Standstill } from './standstill.js';

/** After a save, it rests this many times as long as the save took. */
const REST_FACTOR = 10;

const { recording, path, orders: buffer }: SaverJob = workerData.job;
const orders = new Orders(buffer);
const standstill = new Standstill(recording.session);

function save(): void {
  try {
    writeTimeline(path, collect(recording, performance.now()));
  } catch (error) {
    warn((error as Error).message);
  }
}

function watchUnder(order: Order): void {
  orders.confirm(order);
  for (let rest = 0; orders.standsAfter(order, Math.max(rest, LOOK_INTERVAL_MS)); ) {
    const start = performance.now();
    if (standstill.isNew()) save();
    rest = (performance.now() - start) * REST_FACTOR;
  }
}

/**
 * A listener for SIGINT needs the main thread's event loop, and would make a stuck program deaf to
 * Ctrl-C. `breakOnSigint` is the one way for another thread to hear it.
 */
function watchForInterrupt(): void {
  try {
    const watch = (): void => watchUnder(Order.catchInterrupt);
    runInNewContext('watch()', { watch }, { breakOnSigint: true });
  } catch (error) {
    if (Object(error).code !== 'ERR_SCRIPT_EXECUTION_INTERRUPTED') throw error;
    save();
    process.kill(process.pid, 'SIGINT');
    watchUnder(Order.catchInterrupt);
  }
}

try {
  for (let order = orders.latest(); order !== Order.quit; order = orders.latest()) {
    if (order === Order.catchInterrupt) watchForInterrupt();
    else watchUnder(order);
  }
} finally {
  orders.confirm(Order.quit);
}
