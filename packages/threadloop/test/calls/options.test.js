import { Thread } from 'threadloop';
import { expect, test } from 'vitest';
import { runProgram } from '../support/programs.js';
import { fixture, occupy, on, serve, thrownBy, withCode } from './harness.js';

test('what `with` returns can be kept, and its timeout starts afresh with each call', async () => {
  const thread = serve();
  await thread.call.echo();
  const limited = thread.with({ timeout: 200 });
  const release = await occupy(thread);
  await expect(limited.call.log('late')).rejects.toMatchObject(withCode('ERR_TIMEOUT'));
  expect(thrownBy(() => limited.callSync.log('late'))).toMatchObject(withCode('ERR_TIMEOUT'));
  limited.post.log('a post has no timeout');
  release();
  await thread.call.echo();
  expect(await limited.call.takeLog()).toEqual(['a post has no timeout']);
});

test('a signal ends the calls that wait, and refuses later ones of every kind', async () => {
  const [thread, controller, reason] = [serve(), new AbortController(), new Error('enough')];
  const limited = thread.with({ signal: controller.signal });
  const release = await occupy(thread);
  const waiting = [limited.call.log(1), limited.stream.log(2).next()];
  controller.abort(reason);
  for (const call of [...waiting, limited.call.log(3), limited.stream.log(4).next()]) {
    await expect(call).rejects.toBe(reason);
  }
  for (const way of ['callSync', 'post', 'streamSync']) {
    expect(thrownBy(() => limited[way].log(5))).toBe(reason);
  }
  const own = Thread.current.with({ signal: controller.signal });
  expect(thrownBy(() => own.callSync.anything())).toBe(reason);
  release();
  expect(await thread.call.takeLog()).toEqual([]);
});

test('a second `with` keeps what it does not replace, and changes nothing of the first', async () => {
  const thread = serve();
  const modes = ['private'];
  const held = thread.with({ modes });
  modes[0] = 'default';
  const timedOut = withCode('ERR_TIMEOUT');
  await expect(held.with({ timeout: 20 }).call.echo()).rejects.toMatchObject(timedOut);
  expect(await held.with({ modes }).call.echo(1)).toBe(1);
  held.post.log('posted');
  const called = held.call.takeLog();
  await on(thread, ({ RunLoop, Source, add }) => {
    add(new Source(() => {}), 'private');
    RunLoop.current.run({ mode: 'private', timeout: 0 });
  });
  expect(await called).toEqual(['posted']);
});

test.each([
  [undefined, /options must be an object/],
  [{ timeout: '5' }, /timeout must be a number/],
  [{ signal: {} }, /signal must be an AbortSignal/],
  [{ modes: 'a' }, /modes must be an array/],
  [{ replyMode: 1 }, /replyMode must be a string/],
])('with(%j) is refused', (options, message) => {
  expect(() => Thread.current.with(options)).toThrow(message);
});

test('an unknown option gets one warning', async () => {
  const { code, stderr } = await runProgram(fixture('endings.js'), ['unknownOptions']);
  expect(code).toBe(0);
  expect(stderr.trimEnd().split('\n')).toEqual([
    expect.stringContaining('with has no option "timeOut"'),
    expect.stringContaining('remote has no option "mode"'),
  ]);
});
