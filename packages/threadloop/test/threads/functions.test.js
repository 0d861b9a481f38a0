// Functions that are sent as source. This file's own are rewritten by vitest, which must not matter.
import { createRequire } from 'node:module';
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { performOnThread, spawn, Thread } from 'threadloop';
import { expect, onTestFinished, test } from 'vitest';
import { fixture, occupy, shared, start, withCode } from './harness.js';

const fromSource = (source) => new Function(`return ${source}`)();

test('a function has its arguments and the globals of its thread', async () => {
  const thread = start();
  const remember = (value) => {
    globalThis.remembered = value;
  };
  performOnThread(thread, remember, { args: ['there'], waitUntilDone: true });
  expect(await performOnThread(thread, () => globalThis.remembered)).toBe('there');
  expect(globalThis.remembered).toBeUndefined();
  expect(
    await performOnThread(thread, async () => (await import('threadloop')).Thread.current),
  ).toBe(thread);
});

test("it imports relative to the thread's module, or else to the working directory", async () => {
  const placeOf = async (specifier) => (await import(specifier)).place;
  const withModule = start({}, fixture('scoped/counter.js'));
  const withNone = spawn();
  onTestFinished(() => withNone.terminate());
  const path = relative(process.cwd(), fileURLToPath(fixture('scoped/neighbour.js')));
  expect(
    await Promise.all([
      performOnThread(withModule, placeOf, { args: ['./neighbour.js'] }),
      performOnThread(withNone, placeOf, { args: [`./${path}`] }),
      performOnThread(Thread.main, placeOf, { args: [`./${path}`] }),
    ]),
  ).toEqual(Array(3).fill('beside the counter'));
});

test("a selector with the same name and source is called instead, in its module's scope", async () => {
  const thread = start({}, fixture('scoped/counter.js'));
  const { increment } = createRequire(import.meta.url)('./fixtures/scoped/counter.js');
  expect(await performOnThread(thread, increment)).toBe(1);
  expect(await thread.call.increment()).toBe(2);
  const namesake = fromSource('function increment() { return "another"; }');
  expect(await performOnThread(thread, namesake)).toBe('another');
  const renamed = fromSource(String(increment).replace('increment', 'renamed'));
  await expect(performOnThread(thread, renamed)).rejects.toMatchObject(
    withCode('ERR_CAPTURED_VARIABLE'),
  );
});

test('its source is sent only once', async () => {
  const thread = start({ maxQueuedBytes: 50_000 });
  const long = fromSource(`(n) => n /* ${'x'.repeat(10_000)} */ + 1`);
  await performOnThread(thread, long, { args: [0] });
  const release = await occupy(thread);
  const calls = Array.from({ length: 20 }, (_, n) => performOnThread(thread, long, { args: [n] }));
  release();
  expect(await Promise.all(calls)).toEqual(calls.map((_, n) => n + 1));
});

test('each of many functions is the one that runs, however long it has been held', async () => {
  const thread = start();
  const functions = Array.from({ length: 1500 }, (_, n) => fromSource(`() => ${n}`));
  const held = performOnThread(thread, () => 'held', { modes: ['later'] });
  for (const round of [functions, functions.toReversed()]) {
    const results = await Promise.all(round.map((fn) => performOnThread(thread, fn)));
    expect(results).toEqual(round.map((fn) => fn()));
  }
  await performOnThread(thread, async () => {
    (await import('threadloop')).RunLoop.current.run({ mode: 'later' });
  });
  expect(await held).toBe('held');
});

test.for([
  ['plain', '() => { const inner = __name(() => {}, "inner"); return inner.name; }'],
  ['minified', '()=>{let n=o(()=>{},"inner");return n.name}'],
])("esbuild's helper for keeping names works, %s", async ([, source]) => {
  expect(await performOnThread(shared(), fromSource(source))).toBe('inner');
});
