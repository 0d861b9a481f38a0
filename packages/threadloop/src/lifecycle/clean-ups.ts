// What `onClose` has registered on this thread.

import { self } from '../links/peer.js';
import { Field } from '../shared-memory/slot.js';
import { warn } from '../threads/output.js';
import { ownSlot } from '../threads/own-slot.js';
import { describeError } from './child.js';
import { showProgress } from './closing.js';

/** Each has an entry of its own, since one function can be registered twice. */
const entries: { cleanUp: () => unknown }[] = [];

/** Returns what cancels it. */
export function addCleanUp(cleanUp: () => unknown): () => void {
  const entry = { cleanUp };
  entries.push(entry);
  ownSlot.set(Field.hasCleanUps, 1);
  return () => {
    const index = entries.lastIndexOf(entry);
    if (index >= 0) entries.splice(index, 1);
  };
}

/** Runs them all, the last first. Returns the first error, and reports any others. */
export async function runCleanUps(
  willRun: (name: string) => void,
): Promise<{ error: unknown } | undefined> {
  let failure: { error: unknown } | undefined;
  for (let entry = entries.pop(); entry !== undefined; entry = entries.pop()) {
    const { cleanUp } = entry;
    showProgress();
    willRun(cleanUp.name);
    try {
      await cleanUp();
    } catch (error) {
      if (failure === undefined) failure = { error };
      else warn(`Another onClose callback of ${self.label} failed too:\n${describeError(error)}`);
    }
  }
  return failure;
}
