// What `spawnPool` is given: its checks and its defaults.
import {
  checkCount,
  checkDuration,
  checkFunction,
  checkLimit,
  checkNumber,
  checkObject,
  checkRange,
  cores,
  type TaskRules,
  warnOfUnknownOptions,
} from '../core.js';
import { MAX_THREADS, type ThreadSettings, threadSettingsOf } from '../dispatch/options.js';
import type { PoolOptions } from './types.js';

export interface PoolSettings extends ThreadSettings {
  readonly min: number;
  readonly max: number;
  readonly idleTimeout: number;
  readonly maxQueue: number;
  readonly killAfter: number;
  /** After how many tasks a thread is replaced. */
  readonly maxTasks: number;
  readonly rules: TaskRules;
  readonly onTask: PoolOptions['onTask'];
}

const OPTIONS: (keyof PoolOptions)[] = [
  'min',
  'max',
  'idleTimeout',
  'concurrency',
  'maxQueue',
  'runTimeout',
  'killAfter',
  'recycle',
  'onTask',
];

export function settingsOf(module: string | URL, options: PoolOptions): PoolSettings {
  const settings = threadSettingsOf('pool', module, options, OPTIONS);
  const { min = 1, idleTimeout = 10_000, maxQueue = Infinity, killAfter = 1000, onTask } = options;
  checkRange(checkCount(min, 'min') <= MAX_THREADS, 'min', `${MAX_THREADS} at most`, min);
  const { max = Math.max(Math.floor(cores), min, 1) } = options;
  checkRange(checkLimit(max, 'max') <= MAX_THREADS, 'max', `${MAX_THREADS} at most`, max);
  checkRange(min <= max, 'min', `no more than max, which is ${max}`, min);
  if (onTask !== undefined) checkFunction(onTask, 'onTask');
  return {
    ...settings,
    min,
    max,
    idleTimeout: checkDuration(idleTimeout, 'idleTimeout'),
    maxQueue: checkCount(maxQueue, 'maxQueue'),
    killAfter: checkDuration(killAfter, 'killAfter'),
    rules: rulesOf(options),
    maxTasks: checkLimit(options.recycle?.tasks ?? Infinity, 'recycle.tasks'),
    onTask,
  };
}

function rulesOf({ concurrency = 1, runTimeout = Infinity, recycle = {} }: PoolOptions): TaskRules {
  checkObject(recycle, 'recycle');
  warnOfUnknownOptions(recycle, ['tasks', 'heapMb'], 'recycle');
  const { heapMb = Infinity } = recycle;
  checkRange(checkNumber(heapMb, 'recycle.heapMb') > 0, 'recycle.heapMb', 'above 0', heapMb);
  return {
    concurrency: checkLimit(concurrency, 'concurrency'),
    runTimeout: checkDuration(runTimeout, 'runTimeout'),
    maxHeapBytes: heapMb * 2 ** 20,
  };
}
