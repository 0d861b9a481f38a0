// A closing thread drains, as a plain Worker does. One that is held by mistake shows by its warning.
import { spawn, Thread } from 'threadloop';
import { describe, test } from 'vitest';
import { runProgram } from '../support/programs.js';
import { scenes } from './fixtures/programs/closing.js';
import { fixture } from './harness/targets.js';

const run = (script, ...args) =>
  runProgram(fixture('programs/closing.js'), args, { env: { CLOSING_SCRIPT: script } });
const success = (lines) => ({
  code: 0,
  signal: null,
  stdout: lines.map((line) => `${line}\n`).join(''),
  stderr: '',
});

describe.for(['close()', 'the end of the process'])('at %s, a thread', (ending) => {
  test.for(Object.keys(scenes))('%s', async (name, { expect }) => {
    expect(await run('scene', name, ending)).toEqual(success(scenes[name].lines ?? []));
  });
});

test('a call that it made earlier, and that is never answered, does not hold it', async ({
  expect,
}) => {
  expect(await run('unanswered')).toEqual(success([]));
});

test.concurrent.for([
  ['onClose', /an onClose callback \(flushLogs\)/],
  ['handler', /a handler to finish \(subscribe\)/],
  ['busy handler', /a handler to finish/],
  ['beforeExit', /what a beforeExit listener started \(Timeout\)/],
])('a slow close prints one warning that names its %s', async ([holder, text], { expect }) => {
  const { code, stderr } = await run('slow', holder);
  expect(code).toBe(0);
  expect(stderr).toMatch(/^threadloop: thread "slow" \(id 1\) has been closing for 5 s.*\n$/);
  expect(stderr).toMatch(text);
});

describe('Thread.current.closing', () => {
  test('ends a handler that waits for it, and one that polls it', async ({ expect }) => {
    expect(await run('signal')).toEqual(success(['open', 'ended,ERR_THREAD_EXITED']));
  });

  test('is one signal, and only for the thread itself', async ({ expect }) => {
    const thread = spawn();
    expect(Thread.current.closing).toBe(Thread.current.closing);
    expect(Thread.current.closing.aborted).toBe(false);
    expect(() => thread.closing).toThrow(expect.objectContaining({ code: 'ERR_WRONG_THREAD' }));
    await thread.close();
  });
});
