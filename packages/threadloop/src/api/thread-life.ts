// What a spawned thread does, from loading its module to its end.

import { escapeControls, quote } from '../base/errors.js';
import { runCleanUps } from '../lifecycle/clean-ups.js';
import { isClosing, refuseMessages } from '../lifecycle/closing.js';
import { closeChildren } from '../lifecycle/closing-children.js';
import { watchCompressors } from '../lifecycle/compressors.js';
import { watchFileJobs } from '../lifecycle/file-jobs.js';
import { showBusy, showHold } from '../lifecycle/keep-alive.js';
import { die } from '../lifecycle/own-exit.js';
import { finishWrites } from '../lifecycle/pending-writes.js';
import { isSealed } from '../links/inbox.js';
import { loadModule } from '../loading/module-loader.js';
import { currentLoop, serveInBackground } from '../messaging/current-loop.js';
import { forgetWatches } from '../messaging/handles/watches.js';
import { addSelectors, findSelector } from '../messaging/selectors.js';
import { pause, setTimerFor } from '../node/clock.js';
import { runInBackground, stayUntilClosed, unsettled } from '../scheduler/scheduler.js';
import { Field } from '../shared-memory/slot.js';
import { ownSlot, type SpawnData, spawnData } from '../threads/own-slot.js';
import { tell } from '../threads/tables.js';
import { Thread } from './thread.js';

let isEnding = false;

export function startThread(): void {
  watchCompressors();
  watchFileJobs();
  live(spawnData as SpawnData).catch(die);
}

async function live({ module, entry }: SpawnData): Promise<void> {
  if (module !== undefined) addExports(await loadModule(module));
  ownSlot.set(Field.isLoaded, 1);
  tell(ownSlot.watchers);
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
    if (isSealed) end();
  });
  // Messages that came while it loaded must count from the moment that loading does not.
  showBusy(true);
  showHold(ownSlot, Field.holdsProcess, 0);
}

async function runEntry(name: string, module: string | undefined): Promise<void> {
  const entry = findSelector(name);
  if (entry === undefined) {
    throw new TypeError(
      `The entry ${quote(name)} is not a function that ${escapeControls(String(module))} exports`,
    );
  }
  stayUntilClosed();
  // Once it is closing, an entry that waits for nothing that could happen is over too.
  process.on('beforeExit', end);
  await Reflect.apply(entry.fn, entry.owner, [Thread.current.data]);
  // Async calls that a closing thread began under a blocking run can settle only now.
  if (isClosing && unsettled > 0) serveUntilClosed();
  else end();
}

function end(): void {
  if (isEnding) return;
  isEnding = true;
  refuseMessages();
  runInBackground(undefined);
  showHold(ownSlot, Field.holdsProcess, 1);
  // Node would end a thread whose clean-up waits for something that is not on its event loop.
  setTimerFor(Infinity, () => {});
  finishUp().catch(die);
}

/** A clean-up may still call this thread's own threads, and anything before the last step may write. */
async function finishUp(): Promise<void> {
  const failure = await runCleanUps();
  forgetWatches();
  for (const _ of closeChildren()) await pause();
  await finishWrites();
  if (failure !== undefined) die(failure.error);
  process.exit();
}
