import { existsSync, readdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect, test } from 'vitest';
import { until } from '../../threadloop/test/support/gates.js';
import { readTrace, runTraced, startTraced } from './support/tracing.js';

const endOf = ({ ts, dur }) => ts + dur;
const encloses = (outer, inner) =>
  outer.tid === inner.tid && outer.ts <= inner.ts && endOf(inner) <= endOf(outer) + 0.002;

/** Each link, as the two spans that its ends lie on. */
function linksOf({ events, spans }) {
  const spanAt = ({ tid, ts }) => spans.findLast((span) => span.tid === tid && span.ts === ts);
  const endOfLink = ({ id }) => events.find((event) => event.ph === 'f' && event.id === id);
  return events.filter(({ ph }) => ph === 's').map((s) => [spanAt(s), spanAt(endOfLink(s))]);
}

test('a program with three threads is traced, and behaves as without', async () => {
  const { file, ...outcome } = await runTraced('scenes.js', 'threeThreads');
  expect(outcome).toEqual({ code: 0, signal: null, stdout: '3\nmain,front,back\n', stderr: '' });
  expect(readdirSync(dirname(file))).toEqual(['out.json']);
  const trace = readTrace(file);
  expect(trace.threads).toEqual(['main', 'front', 'back']);

  const links = linksOf(trace);
  expect(links.map(([from, to]) => `${from.thread} > ${to.thread}: ${to.cat} ${to.name}`)).toEqual([
    'main > front: perform relay',
    'main > back: perform makePort',
    'main > back: port inbox',
    'main > back: drop drop message',
    'main > back: perform add',
    'front > back: perform add',
  ]);
  for (const [from, to] of links) {
    expect(from).toMatchObject({ cat: 'send', args: { to: to.thread } });
    expect(to.args.from).toBe(from.thread);
    expect(to.args.queuedUs).toBeGreaterThan(0);
    expect(to.args.queuedUs).toBeCloseTo(to.ts - from.ts, 1);
  }

  const wait = trace.first('wait for add', 'front');
  expect(wait.args).toEqual({ on: 'back' });
  expect(encloses(trace.first('relay'), wait)).toBe(true);
  expect(encloses(trace.first('run default', 'front'), trace.first('relay'))).toBe(true);

  const run = trace.first('run tracking', 'main');
  const inside = trace.spans.filter((span) => span !== run && encloses(run, span));
  expect(inside.map(({ cat, name }) => `${cat} ${name}`)).toEqual([
    'observer observe',
    'block enqueued',
    'source signalled',
    'observer beforeSleep',
    'sleep sleep',
    'timer finish',
  ]);
  expect(inside[4].args).toEqual({ mode: 'tracking' });
});

describe('threads that do not inherit the flag are traced', () => {
  test('spawned with their own execArgv or env', async () => {
    const trace = readTrace((await runTraced('scenes.js', 'ownOptions')).file);
    expect(trace.all('add').map(({ thread }) => thread)).toEqual(['own execArgv', 'own env']);
  });

  test('plain Workers of a main thread that never loads the runtime', async () => {
    const trace = readTrace((await runTraced('pool.js')).file);
    const workers = trace.all('tick').map(({ tid }) => tid);
    const exits = trace.events.filter(({ name }) => name === 'exit');
    expect(exits.map(({ tid }) => tid)).toEqual(workers);
    expect(exits.map(({ args }) => args.code)).toEqual([0, 1]);
  });
});

test('a flood keeps its newest events, and spares crashed, terminated and stuck threads', async () => {
  const env = { THREADLOOP_TRACE_EVENTS: '1000' };
  const trace = readTrace((await runTraced('scenes.js', 'crashes', { env })).file);
  expect(trace.spans.length).toBeGreaterThan(900);
  expect(trace.spans.length).toBeLessThan(1500);
  expect(trace.all('nap', 'flooded')).toHaveLength(1);
  const instants = trace.events.filter(({ ph }) => ph === 'i');
  expect(instants.map(({ thread, name, args }) => [thread, name, args?.code])).toEqual([
    ['main', 'earlier events overwritten', undefined],
    ['crashed', 'exit', 1],
    ['terminated', 'exit', 1],
    ['flooded', 'earlier events overwritten', undefined],
  ]);
  expect(trace.all('crash', 'crashed')).toHaveLength(1);
  const [cutShort, stuck] = [trace.first('hold', 'terminated'), trace.first('hold', 'stuck')];
  expect([cutShort.args.unfinished, stuck.args.unfinished]).toEqual([true, true]);
  expect(endOf(cutShort)).toBeLessThan(stuck.ts);
  expect(endOf(stuck)).toBeGreaterThan(trace.first('nap').ts);
});

describe('the file is written', () => {
  test.each([
    ['exit', 7, 'leave'],
    ['uncaught', 1, 'fail'],
  ])('on %s', async (scene, exitCode, callout) => {
    const { file, code } = await runTraced('scenes.js', scene);
    expect(code).toBe(exitCode);
    expect(readTrace(file).all(callout, 'main')).toHaveLength(1);
  });

  test.each([
    ['while main is stuck', 'stuckMain', 'SIGINT', 'spinForEver'],
    ["and the program's own handler decides", 'ownHandler', null, 'cleanUp'],
    ['that the program handles and raises again', 'raisesAgain', 'SIGINT', 'cleanUp'],
  ])('on Ctrl-C %s', async (_, scene, signal, callout) => {
    const { file, child, output, ended } = startTraced('scenes.js', scene);
    await until(() => output.stdout === 'spinning\n');
    child.kill('SIGINT');
    expect(await ended).toMatchObject({ signal, stderr: '' });
    expect(readTrace(file).all(callout, 'main')).toHaveLength(1);
  });

  test('while the program is stuck, for a signal that cannot be caught', async () => {
    const { file, child, ended } = startTraced('scenes.js', 'stuckMain');
    await until(() => existsSync(file) && readTrace(file).first('spinForEver'));
    child.kill('SIGTERM');
    expect((await ended).signal).toBe('SIGTERM');
    expect(readTrace(file).first('spinForEver').args.unfinished).toBe(true);
  });

  test('by a child process under a name of its own', async () => {
    const { file, stdout } = await runTraced('scenes.js', 'parent');
    expect(readTrace(file).all('inParent')).toHaveLength(1);
    const ofChild = file.replace(/json$/, `${stdout.trim()}.json`);
    expect(readTrace(ofChild).all('leave')).toHaveLength(1);
  });
});

test('THREADLOOP_WATCHDOG reports a main thread that is stuck for good', async () => {
  const env = { THREADLOOP_TRACE: '', THREADLOOP_WATCHDOG: '50' };
  const { child, output, ended } = startTraced('scenes.js', 'stuckMain', { env });
  await until(() => output.stderr.endsWith('\n'));
  child.kill('SIGKILL');
  expect((await ended).stderr).toMatch(
    /^threadloop: the timer "spinForEver" has run for \d+ ms on thread "main" \(id 0\): it is busy\n$/,
  );
});

test('the watchdog is not among the threads, and lets the program end', async () => {
  const env = { THREADLOOP_TRACE: '', THREADLOOP_WATCHDOG: '60000' };
  const outcome = await runTraced('scenes.js', 'threeThreads', { env });
  expect(outcome).toMatchObject({ code: 0, stdout: '3\nmain,front,back\n', stderr: '' });
});

test.each([
  [{ THREADLOOP_TRACE: '/no/such/folder/out.json' }, 1, 'Cannot write the trace to /no/such'],
  [{ THREADLOOP_TRACE: '.' }, 1, 'it is not a regular file'],
  [{ THREADLOOP_TRACE_EVENTS: 'lots' }, 1, 'THREADLOOP_TRACE_EVENTS must be a whole number'],
  [{ THREADLOOP_WATCHDOG: 'yes' }, 1, 'THREADLOOP_WATCHDOG must be a number of milliseconds'],
  [{ THREADLOOP_TRACE: '' }, 7, 'nothing is traced'],
])('%o is explained before the program runs', async (env, exitCode, text) => {
  const { code, stderr } = await runTraced('scenes.js', 'exit', { env });
  expect(stderr).toContain(text);
  expect(code).toBe(exitCode);
});
