// Starts threads for a test, and ends them after it.
//
// A function that is given to `on`, `startEntry` or `startWorker` runs on the other thread. It may use
// only its arguments, of which the first is the kit of fixtures/helper.js.
import { Worker } from 'node:worker_threads';
import { RunLoop, spawn, Thread } from 'threadloop';
import { afterEach, aroundEach, onTestFinished } from 'vitest';
import { makeGate, open, PATIENCE, until, untilOpen } from '../support/gates.js';
import { watched } from '../support/watchdog.js';

export const fixture = (name) => new URL(`./fixtures/${name}`, import.meta.url);

const started = [];

aroundEach((runTest, { task }) => watched(task.name, task.timeout + PATIENCE, runTest));
afterEach(() => Promise.all(started.splice(0).map((thread) => thread.terminate())));

export function start(options, module = fixture('helper.js')) {
  const thread = spawn(module, options);
  started.push(thread);
  return thread;
}

let sharedThread;

/** One thread for all the tests of a file that leave nothing on it that matters to the next. */
export function shared() {
  sharedThread ??= spawn(fixture('helper.js'));
  return sharedThread;
}

export const on = (thread, body, ...args) => thread.call.withKit(String(body), ...args);

/** Spawns a thread whose whole life is `body`. */
export const startEntry = (body, ...args) =>
  start({ entry: 'live', data: { source: String(body), args } });

/** Starts a plain Worker that runs `body`. Its arguments cannot be handles. */
export function startWorker(body, ...args) {
  const workerData = { source: String(body), args };
  const worker = new Worker(fixture('plain-worker.js'), { workerData });
  started.push(worker);
  return worker;
}

/** The thread of a plain Worker, once it has joined. */
export async function threadOf({ threadId }) {
  const find = () => Thread.all.find(({ id }) => id === threadId);
  await until(find);
  return find();
}

/** Adds an item to the main loop for the rest of the test. */
export function addToMain(item, mode) {
  RunLoop.main.add(item, mode);
  onTestFinished(() => item.invalidate());
  return item;
}

/** Keeps a thread inside a callout, so that what is sent to it queues. Returns its release. */
export async function occupy(thread) {
  const [entered, release] = [makeGate(), makeGate()];
  thread.post.hold(entered, release);
  await untilOpen(entered);
  return () => open(release);
}

export const untilAsleep = (loop, mode = 'default') =>
  until(() => loop.currentMode === mode && loop.isWaiting);

export const withCode = (code) => ({ name: 'ThreadLoopError', code });

/** What `body` throws. */
export function thrownBy(body) {
  try {
    body();
  } catch (error) {
    return error;
  }
  throw new Error(`${body} did not throw`);
}
