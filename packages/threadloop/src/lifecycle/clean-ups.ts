// What `onClose` has registered.
import { self } from '../links/peer.js';
import { Field } from '../shared-memory/slot.js';
import { warn } from '../threads/output.js';
import { ownSlot } from '../threads/own-slot.js';
import { describeError } from './child.js';

export class CleanUps {
  /** Each has an entry of its own, since one function can be registered twice. */
  readonly #entries: { cleanUp: () => unknown }[] = [];

  /** Returns what cancels it. */
  add(cleanUp: () => unknown): () => void {
    const entry = { cleanUp };
    this.#entries.push(entry);
    return () => {
      const index = this.#entries.lastIndexOf(entry);
      if (index >= 0) this.#entries.splice(index, 1);
    };
  }

  /** Runs them all, the last first. Returns the first error, and reports any others. */
  async run(willRun?: (name: string) => void): Promise<{ error: unknown } | undefined> {
    let failure: { error: unknown } | undefined;
    for (let entry = this.#entries.pop(); entry !== undefined; entry = this.#entries.pop()) {
      const { cleanUp } = entry;
      willRun?.(cleanUp.name);
      try {
        await cleanUp();
      } catch (error) {
        if (failure === undefined) failure = { error };
        else warn(`Another onClose callback of ${self.label} failed too:\n${describeError(error)}`);
      }
    }
    return failure;
  }
}

/** This thread's own. */
export const ownCleanUps: CleanUps = new CleanUps();

export function addCleanUp(cleanUp: () => unknown): () => void {
  ownSlot.set(Field.hasCleanUps, 1);
  return ownCleanUps.add(cleanUp);
}
