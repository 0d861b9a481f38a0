import { spawn } from 'threadloop';
import { onTestFinished } from 'vitest';
import { makeGate, open, untilOpen } from '../../../threadloop/test/support/gates.js';
import { fixture } from './tracing.js';

/** A thread that lasts as long as the test. */
export function start(name, options, module = 'worker.js') {
  const thread = spawn(fixture(module), { name, ...options });
  onTestFinished(() => thread.terminate());
  return thread;
}

/** Posts a call that ends with `hold`, and resolves, once that has begun, to what releases it. */
export async function holdUp(post) {
  const [begun, release] = [makeGate(), makeGate()];
  post(begun, release);
  await untilOpen(begun);
  return () => open(release);
}

export const identity = ({ id, name }) => ({ id, name });
