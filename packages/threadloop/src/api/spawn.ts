import { pathToFileURL } from 'node:url';
import { SHARE_ENV } from 'node:worker_threads';
import {
  checkArray,
  checkLimit,
  checkObject,
  checkRange,
  checkString,
  checkType,
} from '../base/checks.js';
import { type SpawnOptions, spawnPeer } from '../lifecycle/spawn.js';
import { platform } from '../node/platform.js';
import { scheduler } from '../scheduler/scheduler.js';
import { warnOfUnknownOptions, warnOnce } from './options.js';
import type { Selectors } from './selector-types.js';
import { type Thread, threadOf } from './thread.js';

export const SPAWN_OPTIONS: readonly (keyof SpawnOptions)[] = [
  'name',
  'entry',
  'data',
  'meta',
  'transfer',
  'maxQueuedBytes',
  'output',
  'env',
  'argv',
  'execArgv',
  'resourceLimits',
];

/**
 * Starts a thread whose selectors are the functions that `module` exports. It returns at once, and
 * calls made while the module loads wait, in order. A path starts from the working directory.
 */
export function spawn<S = Selectors>(module?: URL | string, options: SpawnOptions = {}): Thread<S> {
  checkObject(options, 'options');
  warnOfUnknownOptions(options, SPAWN_OPTIONS, 'spawn');
  checkSpawnOptions(options);
  const { entry } = options;
  const url = module === undefined && entry === undefined ? undefined : urlOf(module);
  const peer = spawnPeer(url, options);
  scheduler.noteWorkElsewhere();
  return threadOf(peer) as Thread<S>;
}

export function checkSpawnOptions(options: SpawnOptions): void {
  for (const [option, text] of Object.entries(platform.optionWarnings)) {
    if (Reflect.get(options, option) !== undefined) warnOnce(`spawn was given ${option}. ${text}`);
  }
  const { name, entry, transfer, maxQueuedBytes, output } = options;
  if (name !== undefined) checkString(name, 'name');
  if (entry !== undefined) checkString(entry, 'entry');
  if (transfer !== undefined) checkArray(transfer, 'transfer');
  if (maxQueuedBytes !== undefined) checkLimit(maxQueuedBytes, 'maxQueuedBytes');
  if (output !== undefined) {
    checkString(output, 'output');
    checkRange(
      output === 'direct' || output === 'parent',
      'output',
      "'direct' or 'parent'",
      output,
    );
  }
  const { env, argv, execArgv, resourceLimits } = options;
  if (env && env !== SHARE_ENV) checkObject(env, 'env');
  if (argv) checkArray(argv, 'argv');
  if (execArgv) checkArray(execArgv, 'execArgv');
  if (resourceLimits) checkObject(resourceLimits, 'resourceLimits');
}

export function urlOf(module: URL | string | undefined): string {
  const text: unknown = (module as URL | null | undefined)?.href ?? module;
  checkType(typeof text === 'string' && text !== '', 'module', 'a URL or a path', module);
  const isUrl = typeof module !== 'string' || /^(file|data):/.test(module);
  return isUrl ? (text as string) : pathToFileURL(module).href;
}
