// The threads that tests call. A target is `{ thread, port }`: see forms.js.
import { spawn } from 'threadloop';
import { makeGate, open, untilOpen } from '../../support/gates.js';

export const fixture = (path) => new URL(`../fixtures/${path}`, import.meta.url);

const started = [];
const shared = new Map();

/** Spawns a fixture, and ends it when the test does. */
export function startThread(path, options) {
  const thread = spawn(fixture(path), options);
  started.push(thread);
  return thread;
}

export async function endThreads() {
  await Promise.all(started.splice(0).map((thread) => thread.terminate()));
}

export const targetOf = async (thread) => ({ thread, port: await thread.waitForCheckIn() });

/** A target of the test's own. */
export const startTarget = (options) => targetOf(startThread('target.js', options));

/** One target of each name for all the tests of a file that leave it unharmed. Clears its record. */
export async function sharedTarget(name = 'shared-target', options = {}) {
  if (!shared.has(name))
    shared.set(name, targetOf(spawn(fixture('target.js'), { ...options, name })));
  const target = await shared.get(name);
  await target.thread.call.takeRecord();
  return target;
}

/** Keeps the target inside a callout, so that what is sent to it queues. Returns its release. */
export async function occupy(target) {
  const [entered, release] = [makeGate(), makeGate()];
  target.thread.post.hold(entered, release);
  await untilOpen(entered);
  return () => open(release);
}
