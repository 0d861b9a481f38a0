// Spawning a thread, and what that thread then does.
import { pathToFileURL } from 'node:url';
import { checkArray, checkLimit, checkObject, checkString, checkType } from '../base/checks.js';
import { quote } from '../base/errors.js';
import { addSelectors, findSelector } from '../messaging/selectors.js';
import { Field } from '../shared-memory/slot.js';
import { currentLoop, runInBackground } from '../threads/current-loop.js';
import { showBusy, showLife } from '../threads/lifetime.js';
import { die } from '../threads/membership.js';
import { loadModule } from '../threads/module-loader.js';
import { pump, requestTurn } from '../threads/pump.js';
import { type Birth, birth, ownSlot, work } from '../threads/self.js';
import { type SpawnOptions, spawnPeer } from '../threads/spawn.js';
import { installation } from '../threads/tables.js';
import type { Selectors } from './selector-types.js';
import { Thread, threadOf } from './thread.js';

/**
 * Starts a thread whose selectors are the functions that `module` exports. It returns at once, and
 * calls made while the module loads wait, in order. A path starts from the working directory.
 */
export function spawn<S = Selectors>(module?: URL | string, options: SpawnOptions = {}): Thread<S> {
  checkObject(options, 'options');
  const { name, entry, transfer, maxQueuedBytes } = options;
  if (name !== undefined) checkString(name, 'name');
  if (entry !== undefined) checkString(entry, 'entry');
  if (transfer !== undefined) checkArray(transfer, 'transfer');
  if (maxQueuedBytes !== undefined) checkLimit(maxQueuedBytes, 'maxQueuedBytes');
  const url = module === undefined && entry === undefined ? undefined : urlOf(module);
  return threadOf(spawnPeer(url, options)) as Thread<S>;
}

function urlOf(module: URL | string | undefined): string {
  const text: unknown = (module as URL | null | undefined)?.href ?? module;
  checkType(typeof text === 'string' && text !== '', 'module', 'a URL or a path', module);
  const isUrl = typeof module !== 'string' || /^(file|data):/.test(module);
  return isUrl ? (text as string) : pathToFileURL(module).href;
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

installation.startThread = () => {
  live(birth as Birth).catch(die);
};
