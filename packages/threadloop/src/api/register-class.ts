import { type ClassOptions, classes, registrationOf } from '../codec/classes.js';
import { warnOfUnknownOptions } from './options.js';

/**
 * Has instances of exactly this class arrive as instances, on each thread that has registered the
 * same name. Other threads get plain data. By default that is the own enumerable fields, and no
 * constructor runs. Returns what cancels it.
 */
export function registerClass<T extends object, D>(
  type: new (...args: never) => T,
  options: ClassOptions<T, D> = {},
): () => void {
  const registration = registrationOf(type, options as unknown as ClassOptions<object, unknown>);
  warnOfUnknownOptions(options, ['name', 'toData', 'fromData'], 'registerClass');
  return classes.add(registration);
}
