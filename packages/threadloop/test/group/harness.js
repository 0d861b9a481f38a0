// Starts groups and holders for a test, and ends them after it.
import { spawn } from 'threadloop';
import { spawnGroup } from 'threadloop/group';
import { aroundEach, expect, onTestFinished } from 'vitest';
import { makeGate, open, PATIENCE, untilOpen } from '../support/gates.js';
import { watched } from '../support/watchdog.js';

export const fixture = (name) => new URL(`./fixtures/${name}`, import.meta.url);
export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
export const EXITED = { code: 'ERR_THREAD_EXITED' };

aroundEach((runTest, { task }) => watched(task.name, 3 * PATIENCE, runTest));

export function startGroup(options) {
  const group = spawnGroup(fixture('member.js'), { size: 2, ...options });
  onTestFinished(() => group.close());
  return group;
}

export function startHolder(options) {
  const thread = spawn(fixture('holder.js'), options);
  onTestFinished(() => thread.terminate());
  return thread;
}

export const crash = (member, message) =>
  expect(member.call.crash(message)).rejects.toMatchObject(EXITED);

/** Has a member begin to close, and stay at that until what this returns is called. */
export async function beginToEnd(member) {
  const thread = await member.call.thread();
  const release = await occupy(member);
  thread.close();
  return release;
}

/** Runs `body` on another thread. It may use only its arguments, of which the first is a kit. */
export const on = (callable, body, ...args) => callable.call.run(String(body), ...args);

/** Keeps a member inside a call. Returns its release. */
export async function occupy(callable) {
  const [entered, release] = [makeGate(), makeGate()];
  callable.call.hold(entered, release).catch(() => {});
  onTestFinished(() => open(release));
  await untilOpen(entered);
  return () => open(release);
}
