// Work that arrives with the mail but can run code of the user's, and so must wait for a safe point.
import { type Linked, List } from '../base/list.js';

interface Chore extends Linked<Chore> {
  readonly run: () => void;
}

const changes = new List<Chore>();
const callbacks = new List<Chore>();

/** Another thread's change to the loop. It is made before this thread next looks at the loop. */
export function deferChange(run: () => void): void {
  changes.push({ previous: undefined, next: undefined, run });
}

/** News for a callback of the user's. It waits until the thread is between callouts. */
export function deferCallback(run: () => void): void {
  callbacks.push({ previous: undefined, next: undefined, run });
}

export function hasChores(): boolean {
  return changes.first !== undefined || callbacks.first !== undefined;
}

export function makeChanges(): void {
  runAll(changes);
}

export function runChores(): void {
  while (hasChores()) {
    runAll(changes);
    runAll(callbacks);
  }
}

function runAll(chores: List<Chore>): void {
  for (let chore = chores.first; chore !== undefined; chore = chores.first) {
    chores.remove(chore);
    chore.run();
  }
}
