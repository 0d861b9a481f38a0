import { describe, expect, test } from 'vitest';
import { until } from '../support/gates.js';
import { startProgram } from '../support/programs.js';
import { keepers, nonKeepers } from './fixtures/lifetime.js';

const program = new URL('./fixtures/lifetime.js', import.meta.url);
const start = (name) => startProgram(program, [], { env: { LIFETIME_SCRIPT: name } });
const quietExit = { code: 0, signal: null, stderr: '' };

describe.concurrent('the process', () => {
  test.for(Object.keys(keepers))('is kept alive by %s', async (name) => {
    expect(await start(name).ended).toEqual({ ...quietExit, stdout: 'done\n' });
  });

  test.for(Object.keys(nonKeepers))('is not kept alive by %s', async (name) => {
    expect(await start(name).ended).toEqual({ ...quietExit, stdout: '' });
  });

  test('hears on stderr, once, of a fatal error that nobody waited for', async () => {
    const { stderr, signal } = await start('unheard error').ended;
    expect(signal).toBeNull();
    expect(stderr).toContain('doomed');
    expect(stderr.match(/Error: fatal flaw/g)).toHaveLength(1);
  });

  test('hears of a death in a preload while the spawner is blocked on another thread', async () => {
    const { stderr } = await start('unheard preload').ended;
    expect(stderr.match(/Cannot find module 'no-such-preload'/g)).toHaveLength(1);
  });

  test('hears once of each unknown option of spawn and close', async () => {
    const { stderr } = await start('unknown options').ended;
    expect(stderr.split('\n')).toEqual([
      expect.stringMatching(/spawn has no option "workerData\\u001b".* data,/),
      expect.stringMatching(/close has no option "timout".* timeout/),
      '',
    ]);
  });

  test('does not hear of an error that a joiner got', async () => {
    expect(await start('joined error').ended).toEqual({ ...quietExit, stdout: 'fatal flaw\n' });
  });

  test('dies of an error in a callout of the main loop, as of any uncaught one', async () => {
    const { code, stderr } = await start('error in the main loop').ended;
    expect([code, stderr]).toEqual([1, expect.stringMatching(/[Ee]rror: fatal flaw/)]);
  });

  test('hears once of promises that are stuck under a blocking run', async () => {
    const { child, output, ended } = start('frozen promise');
    await until(() => output.stderr.includes('\n') || child.exitCode !== null);
    child.stdin.end();
    const { code, stderr } = await ended;
    expect([code, stderr]).toEqual([
      0,
      expect.stringMatching(/^[^\n]*stuck[^\n]*runAsync[^\n]*\n$/),
    ]);
  });
});
