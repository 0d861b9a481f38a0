// How any thread reports a broken guarantee: past the runtime, which may be what is broken.
import { writeSync } from 'node:fs';
import { inspect } from 'node:util';
import { threadId } from 'node:worker_threads';
import type { Ledger } from './ledger.js';

export function reportFault(ledger: Ledger, fault: string, detail?: unknown): void {
  const details = detail === undefined ? '' : `\n${inspect(detail, { maxStringLength: 80 })}`;
  ledger.count('faults');
  writeSync(2, `Fault on thread ${threadId}: ${fault}${details}\n`);
}
