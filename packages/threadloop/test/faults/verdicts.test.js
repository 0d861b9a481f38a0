// A thread is declared dead only on proof.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { PATIENCE } from '../support/gates.js';
import { runFlags } from '../support/platform.js';
import { outputOf } from '../support/programs.js';
import { fixture } from './harness/targets.js';

const program = fixture('programs/verdicts.js');
const RIGHT = 'true answer 1 false\n';

test.for(['ENOENT', 'EACCES', 'ENOMEM'])('verdicts are right while fs gives %s', async (code) => {
  const execArgv = ['--require', fileURLToPath(fixture('fs-faults.cjs'))];
  expect(await outputOf(program, [code], { execArgv })).toBe(RIGHT);
});

test("verdicts are right under Node's permission model", async () => {
  const isStable = process.allowedNodeEnvironmentFlags.has('--permission');
  const execArgv = [
    isStable ? '--permission' : '--experimental-permission',
    '--allow-worker',
    `--allow-fs-read=${fileURLToPath(new URL('../../../../', import.meta.url))}*`,
  ];
  expect(await outputOf(program, [], { execArgv })).toBe(RIGHT);
});

test.skipIf(process.platform === 'win32')('verdicts are right with no descriptor left', () => {
  const command = `ulimit -n 100; exec "$NODE" ${runFlags} "$PROGRAM" EMFILE`;
  const env = { ...process.env, NODE: process.execPath, PROGRAM: fileURLToPath(program) };
  expect(execFileSync('sh', ['-c', command], { env, encoding: 'utf8', timeout: PATIENCE })).toBe(
    RIGHT,
  );
});
