// What each platform has to arrange in a way of its own. `npm run test:platforms` runs it on the others.
import { createSecretKey } from 'node:crypto';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, onTestFinished, test } from 'vitest';
import { blockFor, blockUntilOpen, makeGate, open, until, untilOpen } from '../support/gates.js';
import { engine, hasProc } from '../support/platform.js';
import { runProgram } from '../support/programs.js';
import { fixture, occupy, on, start, startWorker, threadOf } from './harness.js';

test.for([
  ['an absolute path', (file) => file],
  ['a path with forward slashes', (file) => file.replaceAll('\\', '/')],
  ['a relative path', (file) => relative(process.cwd(), file)],
  ['the text of a URL', (file) => pathToFileURL(file).href],
])('spawn takes %s with spaces and signs in it', async ([, spell]) => {
  const folder = mkdtempSync(join(tmpdir(), 'my é & 100% '));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'a worker.mjs');
  writeFileSync(file, 'export const answer = () => 42;');
  expect(await start({}, spell(file)).call.answer()).toBe(42);
});

test('a thread and its own thread read the same clock as main', async () => {
  const thread = start();
  const child = await on(thread, ({ spawn }, url) => spawn(url), fixture('helper.js'));
  for (const each of [thread, child]) {
    await on(each, () => {});
    const before = performance.now();
    const reading = await on(each, () => performance.now());
    // Each thread's origin is taken from the wall clock, a moment apart from its own.
    expect(reading).toBeGreaterThan(before - 20);
    expect(reading).toBeLessThan(performance.now() + 20);
  }
});

describe('between threads of which neither spawned the other', () => {
  const serve = ({ RunLoop }) => void RunLoop.current.serve();
  const makers = { spawned: () => start(), plain: () => threadOf(startWorker(serve)) };

  test.for([
    ['spawned', 'spawned'],
    ['spawned', 'plain'],
    ['plain', 'spawned'],
    ['plain', 'plain'],
  ])('what no ring carries goes from a %s to a %s one while main is blocked', async (kinds) => {
    const [sender, receiver] = await Promise.all(kinds.map((kind) => makers[kind]()));
    const gate = makeGate();
    const values = [
      gate,
      new Uint8Array(1e6).fill(7),
      new Blob(['blob']),
      createSecretKey(Buffer.from('key')),
    ];
    const ask = (_, receiver, ...args) => receiver.callSync.withKit(...args);
    const echo = ({ open }, gate, ...rest) => [open(gate), ...rest];
    const [, large, blob, key] = sender.callSync.withKit(
      String(ask),
      receiver,
      String(echo),
      ...values,
    );
    expect([gate[0], large.length, large.at(-1), await blob.text(), String(key.export())]).toEqual([
      1,
      1e6,
      7,
      'blob',
      'key',
    ]);
  });

  test('a first message, with shared memory, outlives its sender', async () => {
    const [sender, receiver, arrived] = [start(), start(), makeGate()];
    const release = await occupy(receiver);
    const send = (_, receiver, ...args) => {
      receiver.post.withKit(...args);
      process.exit();
    };
    sender.post.withKit(
      String(send),
      receiver,
      String(({ open }, gate) => open(gate)),
      arrived,
    );
    await sender.join();
    release();
    await untilOpen(arrived);
    expect(arrived[0]).toBe(1);
  });
});

test('a terminated thread handles nothing more, though it was in a blocking run', async () => {
  const [thread, entered, mayGoOn, handled] = [start(), makeGate(), makeGate(), makeGate()];
  const run = ({ RunLoop, open, blockUntilOpen }, entered, mayGoOn) => {
    open(entered);
    blockUntilOpen(mayGoOn);
    RunLoop.current.run({ timeout: 200 });
  };
  const caller = on(thread, run, entered, mayGoOn).catch((error) => error.code);
  blockUntilOpen(entered);
  thread.post.withKit(
    String(({ open }, gate) => open(gate)),
    handled,
  );
  await thread.terminate();
  open(mayGoOn);
  expect(await caller).toBe('ERR_THREAD_EXITED');
  expect(Atomics.wait(handled, 0, 0, 300)).toBe('timed-out');
});

test.runIf(hasProc).for(['its loop', 'code of its own, and then its loop'])(
  'a thread that is terminated in %s leaves the system',
  async (place) => {
    const [thread, entered, mayGoOn] = [start(), makeGate(), makeGate()];
    const task = await on(thread, () =>
      process.getBuiltinModule('node:fs').readlinkSync('/proc/thread-self'),
    );
    const run = ({ RunLoop, Source, add, open, blockUntilOpen }, entered, mayGoOn) => {
      open(entered);
      blockUntilOpen(mayGoOn);
      add(new Source(() => {}));
      RunLoop.current.run();
    };
    if (place === 'its loop') open(mayGoOn);
    // Long enough for it to have returned to its event loop, which is the harder case on Deno.
    blockFor(20);
    thread.post.withKit(String(run), entered, mayGoOn);
    await untilOpen(entered);
    await thread.terminate();
    open(mayGoOn);
    await expect(until(() => !existsSync(`/proc/${task}`))).resolves.toBeUndefined();
  },
);

test.concurrent.for([
  ['options', ['bun', 'deno'], /^.* given execArgv.*\n.* given resourceLimits.*\n$/],
  ['busyLoop', ['deno'], /^.*"busy".* has been terminated, but .*\n$/],
])('%s gets one warning where need be', async ([script, engines, warning], { expect }) => {
  const { code, stdout, stderr } = await runProgram(fixture('platform-warnings.js'), [script]);
  expect([code, stdout]).toEqual([0, 'done\n']);
  expect(stderr).toMatch(engines.includes(engine) ? warning : /^$/);
});
