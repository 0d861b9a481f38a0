// Work that arrives with the mail but can run code of the user's, and so must wait for a safe point.
import { type Linked, List } from '../base/list.js';

interface Deferred extends Linked<Deferred> {
  readonly run: () => void;
}

const changes = new List<Deferred>();
const callbacks = new List<Deferred>();

export let deferredCount = 0;

/** Another thread's change to the loop. It is made before this thread next looks at the loop. */
export function deferChange(run: () => void): void {
  add(changes, run);
}

/** News for a callback of the user's. It waits until the thread is between callouts. */
export function deferCallback(run: () => void): void {
  add(callbacks, run);
}

export function makeChanges(): void {
  runAll(changes);
}

export function runDeferred(): void {
  while (deferredCount > 0) {
    runAll(changes);
    runAll(callbacks);
  }
}

function add(list: List<Deferred>, run: () => void): void {
  list.push({ previous: undefined, next: undefined, run });
  deferredCount++;
}

function runAll(list: List<Deferred>): void {
  for (let deferred = list.first; deferred !== undefined; deferred = list.first) {
    list.remove(deferred);
    deferredCount--;
    deferred.run();
  }
}
