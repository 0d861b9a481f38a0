// Work that arrives with the mail but runs code of the user's: another thread's change to the loop,
// or an invalidation callback. It waits here until the thread is between callouts.
import { type Linked, List } from '../base/list.js';

interface Chore extends Linked<Chore> {
  readonly run: () => void;
}

const chores = new List<Chore>();

export function defer(run: () => void): void {
  chores.push({ previous: undefined, next: undefined, run });
}

export function hasChores(): boolean {
  return chores.first !== undefined;
}

/** False if there was none. */
export function runChores(): boolean {
  if (chores.first === undefined) return false;
  for (let chore: Chore | undefined = chores.first; chore !== undefined; chore = chores.first) {
    chores.remove(chore);
    chore.run();
  }
  return true;
}
