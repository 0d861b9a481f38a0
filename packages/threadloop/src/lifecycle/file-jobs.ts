// This thread's whole-file reads and writes. Node 26 does each as one job on its thread pool, which
// is in none of its lists, so they are counted on their way in.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';

/** One object for each that is under way. */
export const fileJobs = new Set<object>();

export function watchFileJobs(): void {
  if (!String(fs.writeFile).includes('WriteFileJob')) return;
  // This `appendFile` calls `writeFile`. That of `promises` does not.
  for (const name of ['readFile', 'writeFile']) wrap(fs, name, countUntilCallback);
  for (const name of ['readFile', 'writeFile', 'appendFile']) {
    wrap(fs.promises, name, countUntilSettled);
  }
  syncBuiltinESMExports();
}

type Operation = (...args: unknown[]) => unknown;
type Counter = (operation: Operation, self: unknown, args: unknown[]) => unknown;

/** A proxy keeps the function's name, length and properties. */
function wrap(owner: object, name: string, apply: Counter): void {
  Reflect.set(owner, name, new Proxy<Operation>(Reflect.get(owner, name), { apply }));
}

const countUntilCallback: Counter = (operation, self, args) => {
  const callback = args.at(-1);
  if (typeof callback !== 'function') return operation.apply(self, args);
  const job = {};
  const finish = (...results: unknown[]): unknown => {
    fileJobs.delete(job);
    return callback(...results);
  };
  fileJobs.add(job);
  try {
    return operation.call(self, ...args.slice(0, -1), finish);
  } catch (error) {
    fileJobs.delete(job);
    throw error;
  }
};

const countUntilSettled: Counter = (operation, self, args) => {
  const job = operation.apply(self, args) as Promise<unknown>;
  // A write from a stream is a series of ordinary requests, and may wait for its source for ever.
  if (Symbol.asyncIterator in Object(args[1])) return job;
  fileJobs.add(job);
  return job.finally(() => fileJobs.delete(job));
};
