// What `spawnGroup` is given: its checks and its defaults.
import { availableParallelism } from 'node:os';
import {
  checkCount,
  checkDuration,
  checkFunction,
  checkNumber,
  checkRange,
  checkType,
  warnOfUnknownOptions,
} from '../core.js';
import { MAX_THREADS, type ThreadSettings, threadSettingsOf } from '../dispatch/options.js';
import { DEFAULT_POLICY, type RestartPolicy } from '../dispatch/supervisor.js';
import type { GroupOptions } from './types.js';

const CALLBACKS = ['onRestart', 'onGiveUp', 'dataFor'] as const;

export interface GroupSettings
  extends ThreadSettings,
    Pick<GroupOptions, (typeof CALLBACKS)[number]> {
  readonly size: number;
  /** Undefined if no member is replaced. */
  readonly policy: RestartPolicy | undefined;
}

export function settingsOf(module: string | URL, options: GroupOptions): GroupSettings {
  const settings = threadSettingsOf('group', module, options, ['size', 'restart', ...CALLBACKS]);
  const { size = availableParallelism(), onRestart, onGiveUp, dataFor } = options;
  const isSize = Number.isInteger(checkNumber(size, 'size')) && size >= 1 && size <= MAX_THREADS;
  checkRange(isSize, 'size', `a whole number from 1 to ${MAX_THREADS}`, size);
  for (const name of CALLBACKS) if (options[name] !== undefined) checkFunction(options[name], name);
  if (dataFor !== undefined && options.data !== undefined) {
    throw new TypeError(
      'A group cannot have both data and dataFor: dataFor gives each member its data',
    );
  }
  return { ...settings, size, policy: policyOf(options), onRestart, onGiveUp, dataFor };
}

function policyOf({ restart = DEFAULT_POLICY }: GroupOptions): RestartPolicy | undefined {
  if (restart === false) return undefined;
  const isObject = typeof restart === 'object' && restart !== null && !Array.isArray(restart);
  checkType(isObject, 'restart', 'false or an object', restart);
  warnOfUnknownOptions(restart, Object.keys(DEFAULT_POLICY), 'restart');
  const { limit = DEFAULT_POLICY.limit, within = DEFAULT_POLICY.within, retry } = restart;
  return {
    limit: checkCount(limit, 'restart.limit'),
    within: checkDuration(within, 'restart.within'),
    retry: retry === undefined ? undefined : checkDuration(retry, 'restart.retry'),
  };
}
