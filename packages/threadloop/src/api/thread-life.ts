// What a spawned thread does, from loading its module to its end.

import { quote } from '../base/errors.js';
import { loadModule } from '../loading/module-loader.js';
import { addSelectors, findSelector } from '../messaging/selectors.js';
import { Field } from '../shared-memory/slot.js';
import { currentLoop, runInBackground } from '../threads/current-loop.js';
import { showBusy, showLife } from '../threads/lifetime.js';
import { die } from '../threads/membership.js';
import { type Birth, birth, ownSlot } from '../threads/own-slot.js';
import { pump, requestTurn } from '../threads/pump.js';
import { work } from '../threads/work.js';
import { Thread } from './thread.js';

export function startThread(): void {
  live(birth as Birth).catch(die);
}

async function live({ module, entry }: Birth): Promise<void> {
  if (module !== undefined) addExports(await loadModule(module));
  if (entry === undefined) serveUntilClosed();
  else await runEntry(entry, module);
}

/** What a CommonJS module assigns to `module.exports` arrives as its default export. */
function addExports(namespace: Record<string, unknown>): void {
  const { default: whole } = namespace;
  const { 'module.exports': _, ...named } = namespace;
  addSelectors(named);
  if (Object(whole) === whole) addSelectors(whole as object);
}

function serveUntilClosed(): void {
  runInBackground(currentLoop(), () => {
    if (work.isSealed) process.exit();
  });
  // Messages that came while it loaded must count from the moment that loading does not.
  showBusy(true);
  showLife(ownSlot, Field.hasLifeWork, 0);
}

async function runEntry(name: string, module: string | undefined): Promise<void> {
  const entry = findSelector(name);
  if (entry === undefined) {
    throw new TypeError(`The entry ${quote(name)} is not a function that ${module} exports`);
  }
  pump.isEntryRunning = true;
  requestTurn();
  await Reflect.apply(entry.fn, entry.owner, [Thread.current.data]);
  // Async calls that a closing thread began under a blocking run can settle only now.
  if (work.isClosing && work.unsettled > 0) serveUntilClosed();
  else process.exit();
}
