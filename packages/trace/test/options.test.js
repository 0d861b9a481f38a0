import { expect, test } from 'vitest';
import { runProgram } from '../../threadloop/test/support/programs.js';
import { fixture } from './support/tracing.js';

test('an unknown option gets one warning', async () => {
  const { code, stderr } = await runProgram(fixture('unknown-options.js'));
  expect(code).toBe(0);
  expect(stderr.split('\n')).toEqual([
    'threadloop: startTrace has no option "fi\\u001ble", and ignores it. It has: file, maxEvents.',
    'threadloop: startWatchdog has no option "limit", and ignores it. It has: calloutLimit, heldLimit, print, onStall.',
    '',
  ]);
});
