// The program kills itself once the printing call has returned, so that nothing is flushed late.
import { once } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { startProgram } from '../support/programs.js';
import { range } from './harness/outcomes.js';
import { fixture } from './harness/targets.js';

function print(writer, stream, { count = 10_000, padding = 40, depth = 1 } = {}) {
  const args = [writer, count, padding, depth];
  const { child, ended } = startProgram(fixture('programs/output.js'), args);
  async function expectAllLines() {
    const result = await ended;
    const lines = result[stream].split('\n');
    expect([result.signal, lines.pop(), lines.length]).toEqual(['SIGTERM', '', count]);
    expect(range(count).find((n) => lines[n] !== `${n} ${'é'.repeat(padding)}`)).toBeUndefined();
  }
  return { pipe: child[stream], ended, expectAllLines };
}

describe.for([
  ['console.log', 'stdout'],
  ['console.error', 'stderr'],
  ['stdout.write', 'stdout'],
  ['stderr.write', 'stderr'],
])('%s from a thread while main is blocked', ([writer, stream]) => {
  test('gives all lines, in order, through a slow pipe', async () => {
    const { pipe, expectAllLines } = print(writer, stream);
    await once(pipe, 'data');
    pipe.pause();
    await delay(150);
    pipe.resume();
    await expectAllLines();
  });

  test('does not crash when the pipe is closed', async () => {
    const { pipe, ended } = print(writer, stream);
    await once(pipe, 'data');
    pipe.destroy();
    const other = stream === 'stdout' ? 'stderr' : 'stdout';
    expect(await ended).toMatchObject({ signal: 'SIGTERM', [other]: '' });
  });
});

test('lines from a thread whose spawner is a blocked worker all arrive', () =>
  print('console.log', 'stdout', { depth: 2 }).expectAllLines());

test('lines that are longer than the pipe arrive whole', () =>
  print('stdout.write', 'stdout', { count: 4, padding: 500_000 }).expectAllLines());
