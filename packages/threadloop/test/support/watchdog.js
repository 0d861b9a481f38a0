// A test runner's timeout is a timer, which cannot fire on a thread that hangs in a blocking call.
// The watchdog is a thread of its own, and ends the process with the name of the test.
import { writeSync } from 'node:fs';
import { parentPort, Worker, workerData } from 'node:worker_threads';

let watchdog;

/** Runs `body`, and kills this process if that takes longer than `timeout`. */
export async function watched(name, timeout, body) {
  watchdog ??= new Worker(new URL(import.meta.url), { workerData: 'watchdog' });
  watchdog.unref();
  watchdog.postMessage({ name, timeout });
  try {
    return await body();
  } finally {
    watchdog.postMessage(undefined);
  }
}

function kill(name) {
  writeSync(2, `Hung: ${name}\n`);
  process.kill(process.pid, 'SIGKILL');
}

if (workerData === 'watchdog') {
  let timer;
  parentPort.on('message', (test) => {
    clearTimeout(timer);
    if (test) timer = setTimeout(kill, test.timeout, test.name);
  });
}
