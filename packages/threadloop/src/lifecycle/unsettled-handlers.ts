// The handlers whose promises are pending, so that the warning of a slow close can name them.
import { type Linked, List } from '../base/list.js';

interface Entry extends Linked<Entry> {
  readonly handler: { readonly name: string };
}

const entries = new List<Entry>();

export function addUnsettled(handler: Entry['handler']): Entry {
  const entry = { previous: undefined, next: undefined, handler };
  entries.push(entry);
  return entry;
}

export function removeUnsettled(entry: Entry): void {
  entries.remove(entry);
}

export function namesOfUnsettled(): string[] {
  const names = new Set<string>();
  for (let entry = entries.first; entry !== undefined; entry = entry.next) {
    names.add(entry.handler.name);
  }
  return [...names];
}
