// The program kills itself once the printing call has returned, so that nothing is flushed late.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { setTimeout as delay } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { PATIENCE } from '../support/gates.js';
import { startProgram } from '../support/programs.js';
import { range } from './harness/outcomes.js';
import { fixture } from './harness/targets.js';

/** Windows ends the process all the same, but has no signal to report. */
const KILLED = process.platform === 'win32' ? null : 'SIGTERM';

function print(writer, stream, { count = 10_000, padding = 40, depth = 1 } = {}) {
  const args = [writer, count, padding, depth];
  const { child, ended } = startProgram(fixture('programs/output.js'), args);
  async function expectAllLines() {
    const result = await ended;
    const lines = result[stream].split('\n');
    expect([result.signal, lines.pop(), lines.length]).toEqual([KILLED, '', count]);
    expect(range(count).find((n) => lines[n] !== `${n} ${'é'.repeat(padding)}`)).toBeUndefined();
  }
  return { pipe: child[stream], expectAllLines };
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
});

test('lines from a thread whose spawner is a blocked worker all arrive', () =>
  print('console.log', 'stdout', { depth: 2 }).expectAllLines());

test('lines that are longer than the pipe arrive whole', () =>
  print('stdout.write', 'stdout', { count: 4, padding: 500_000 }).expectAllLines());

/** What the program says on stderr when its stdout fails with `code`. */
function failOutput(code, ...args) {
  const stdout = code === 'ENOSPC' ? openSync('/dev/full', 'w') : 'pipe';
  const program = fileURLToPath(fixture('programs/failing-output.js'));
  const options = { stdio: ['ignore', stdout, 'pipe'], timeout: PATIENCE, killSignal: 'SIGKILL' };
  const child = spawn(process.execPath, [program, ...args], options);
  if (stdout === 'pipe') child.stdout.destroy();
  else closeSync(stdout);
  return text(child.stderr);
}

describe.for(existsSync('/dev/full') ? ['EPIPE', 'ENOSPC'] : ['EPIPE'])('%s', (code) => {
  describe.for(['console.log', 'stdout.write'])('under %s', (writer) => {
    test.for(['fromInterval', 'fromBlockingRun', 'once'])('ends the thread: %s', async (entry) => {
      expect(await failOutput(code, entry, writer)).toBe(`exit 1 ${code}\n`);
    });

    test("goes to the stream's listener, each time", async () => {
      expect(await failOutput(code, 'withListener', writer)).toBe(
        `heard ${code},${code},${code}\nexit 0 undefined\n`,
      );
    });
  });
});
