// What a spawned thread does, from loading its module to its end.

import { quote } from '../base/errors.js';
import { isClosing } from '../lifecycle/closing.js';
import { showBusy, showHold } from '../lifecycle/keep-alive.js';
import { die } from '../lifecycle/own-exit.js';
import { isSealed } from '../links/inbox.js';
import { loadModule } from '../loading/module-loader.js';
import { currentLoop, serveInBackground } from '../messaging/current-loop.js';
import { addSelectors, findSelector } from '../messaging/selectors.js';
import { stayUntilClosed, unsettled } from '../scheduler/scheduler.js';
import { Field } from '../shared-memory/slot.js';
import { ownSlot, type SpawnData, spawnData } from '../threads/own-slot.js';
import { Thread } from './thread.js';

export function startThread(): void {
  live(spawnData as SpawnData).catch(die);
}

async function live({ module, entry }: SpawnData): Promise<void> {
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
  serveInBackground(currentLoop(), () => {
    if (isSealed) process.exit();
  });
  // Messages that came while it loaded must count from the moment that loading does not.
  showBusy(true);
  showHold(ownSlot, Field.holdsProcess, 0);
}

async function runEntry(name: string, module: string | undefined): Promise<void> {
  const entry = findSelector(name);
  if (entry === undefined) {
    throw new TypeError(`The entry ${quote(name)} is not a function that ${module} exports`);
  }
  stayUntilClosed();
  await Reflect.apply(entry.fn, entry.owner, [Thread.current.data]);
  // Async calls that a closing thread began under a blocking run can settle only now.
  if (isClosing && unsettled > 0) serveUntilClosed();
  else process.exit();
}
