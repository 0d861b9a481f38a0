// What `spawnGroup` is given: its checks and its defaults.
import { availableParallelism } from 'node:os';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import type { SpawnOptions, ThreadExit } from 'threadloop';
import { check } from './checks.js';

export interface RestartEvent {
  index: number;
  /** How the member that was replaced had ended. */
  exit: ThreadExit;
}

/** Each member gets `name` with a hyphen and its index, and its own copy of `data`. */
export interface GroupOptions extends Omit<SpawnOptions, 'entry' | 'transfer' | 'meta'> {
  /** How many members. Default: `os.availableParallelism()`. */
  size?: number;
  /**
   * A member that ends is replaced, up to `limit` times in any `within` ms. At the next death it
   * stays dead, and its calls fail with that cause. Default: `{ limit: 3, within: 5000 }`.
   */
  restart?: false | { limit?: number; within?: number };
  /** Called on the owner, after a member has been replaced. */
  onRestart?: (event: RestartEvent) => void;
}

export interface Settings {
  readonly module: string | URL;
  readonly size: number;
  readonly limit: number;
  readonly within: number;
  readonly onRestart: GroupOptions['onRestart'];
  readonly spawnOptions: SpawnOptions;
}

/** About as many threads as the runtime can have. */
const MAX_SIZE = 1024;

const SPAWN_OPTIONS = [
  'name',
  'data',
  'maxQueuedBytes',
  'output',
  'env',
  'argv',
  'execArgv',
  'resourceLimits',
] as const;

export function settingsOf(module: string | URL, options: GroupOptions): Settings {
  check('options', options, 'object', 'an object');
  const { size = availableParallelism(), restart = {}, onRestart } = options;
  const isSize = (n: number): boolean => Number.isInteger(n) && n >= 1 && n <= MAX_SIZE;
  check('size', size, 'number', `a whole number from 1 to ${MAX_SIZE}`, isSize);
  if (restart !== false) check('restart', restart, 'object', 'false or an object');
  const { limit = 3, within = 5000 } = restart || { limit: 0 };
  const isCount = (n: number): boolean => n >= 0 && Math.floor(n) === n;
  check('restart.limit', limit, 'number', 'a whole number, 0 or more', isCount);
  check('restart.within', within, 'number', '0 ms or more', (n) => n >= 0);
  warnOfUnknown('restart', restart || {}, ['limit', 'within']);
  if (onRestart !== undefined) check('onRestart', onRestart, 'function', 'a function');
  if (options.name !== undefined) check('name', options.name, 'string', 'a string');
  for (const [name, reason] of [
    ['entry', 'its members serve calls until it is closed'],
    ['transfer', 'each member, and each replacement, needs its own copy of data'],
  ]) {
    if (Reflect.get(options, name) === undefined) continue;
    throw new TypeError(`A group cannot have the option ${name}: ${reason}`);
  }
  warnOfUnknown('spawnGroup', options, ['size', 'restart', 'onRestart', ...SPAWN_OPTIONS]);
  const spawnOptions = Object.fromEntries(SPAWN_OPTIONS.map((name) => [name, options[name]]));
  return { module: resolve(module), size, limit, within, onRestart, spawnOptions };
}

function warnOfUnknown(taker: string, options: object, known: string[]): void {
  for (const name of Object.keys(options).filter((each) => !known.includes(each))) {
    const text = `${taker} has no option ${inspect(name)}, and ignores it.`;
    process.emitWarning(`${text} It has: ${known.join(', ')}.`);
  }
}

/** Now, since the working directory may have changed by the time of a restart. */
function resolve(module: string | URL): string | URL {
  if (typeof module?.valueOf() === 'object' && 'href' in (module as URL)) return new URL(module);
  check('module', module === '' ? undefined : module, 'string', 'a URL or a path');
  return /^(file|data):/.test(module as string) ? module : pathToFileURL(module as string);
}
