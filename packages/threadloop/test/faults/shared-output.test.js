import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { spawn as spawnThread } from 'threadloop';
import { describe, expect, test } from 'vitest';
import { PATIENCE, until } from '../support/gates.js';
import { outputOf, startProgram } from '../support/programs.js';
import { fixture } from './harness/targets.js';

const program = fixture('programs/shared-output.js');
const paths = { NODE: process.execPath, PROGRAM: fileURLToPath(program) };

/** Nothing is read from stdout until the program says that it is full. */
async function startWithFullPipe(...args) {
  const started = startProgram(program, args);
  started.child.stdout.pause();
  await until(() => started.output.stderr !== '');
  return started;
}

async function readLate(...args) {
  const { child, ended } = await startWithFullPipe(...args);
  child.stdout.resume();
  const { code, stdout, stderr } = await ended;
  expect([code, stderr]).toEqual([0, 'full\n']);
  return tally(stdout);
}

/** How many lines there are of each letter and length. */
function tally(output) {
  const counts = {};
  for (const line of output.trimEnd().split('\n')) {
    const kind = line === line[0]?.repeat(line.length) ? `${line.length} ${line[0]}` : 'torn';
    counts[kind] = (counts[kind] ?? 0) + 1;
  }
  return counts;
}

const fromEach = (count, length) =>
  Object.fromEntries([...'abm'].map((letter) => [`${length} ${letter}`, count]));

// The stall outlasts the patience for a writer that may have died.
test.concurrent.for([
  ['pipe', 'write'],
  [process.platform === 'win32' ? 'overlapped' : 'pipe', 'console'],
])('a slow reader of a %s gets whole lines from each %s', async ([kind, way], { expect }) => {
  const env = { ...process.env, QUIET: '1', WAY: way };
  const options = { env, stdio: ['ignore', kind, 'inherit'], timeout: PATIENCE };
  const child = spawn(process.execPath, [paths.PROGRAM, 'together', 8, 200_000], options);
  const closed = once(child, 'close');
  let output = '';
  for await (const chunk of child.stdout) {
    await setTimeout(output === '' ? 2500 : 2);
    output += chunk;
  }
  expect([tally(output), await closed]).toEqual([fromEach(8, 200_000), [0, null]]);
});

describe('on a full pipe', () => {
  test.for([
    [3000, 200],
    [20, 100_000],
  ])('%i lines of %i bytes from main and two threads are whole', async ([count, length]) => {
    expect(await readLate('together', count, length)).toEqual(fromEach(count, length));
  });

  test.for([
    [20, 100_000],
    [1, 5_000_000],
  ])('%i lines of %i bytes are whole when stderr is the same pipe', async ([count, length]) => {
    const command = `"$NODE" "$PROGRAM" together ${count} ${length} 2>&1 | cat`;
    const env = { ...process.env, ...paths, SECOND_STREAM: 'stderr', QUIET: '1' };
    const { stdout } = spawn('sh', ['-c', command], { env, timeout: PATIENCE });
    expect(tally(await text(stdout))).toEqual(fromEach(count, length));
  });

  test.for([
    ['blocks', 'abm', 20, 50_000],
    ['blocks', 'abm', 1, 3_000_000],
    ['blocksBesideLibrary', 'abm', 20, 50_000],
    ['blocksBesideWorker', 'am', 20, 50_000],
  ])('no write is split: %s from %s, %i of %i lines', async ([script, letters, count, lines]) => {
    const { child, ended } = await startWithFullPipe(script, count, lines);
    child.stdout.resume();
    const { stdout } = await ended;
    const writes = [];
    for (let at = 0; at < stdout.length; at += 2 * lines) {
      writes.push(stdout.startsWith(`${stdout[at]}\n`.repeat(lines), at) ? stdout[at] : 'split');
    }
    expect(writes.sort()).toEqual([...letters].flatMap((letter) => Array(count).fill(letter)));
  });

  test('a thread finishes the line of a main thread that is blocked on it', async () => {
    expect(await readLate('blockedMain')).toEqual({ '1000000 m': 1, '10 a': 1 });
  });

  test('a line that main began before its first spawn is whole', async () => {
    expect(await readLate('mainFirst')).toEqual({ '1000000 m': 1, '10 a': 1 });
  });

  test("main's event loop goes on", async () => {
    expect(await readLate('liveMain')).toEqual({ '1000000 m': 2 });
  });

  test('the line of a thread that is killed is finished by the next writer', async () => {
    expect(await readLate('killWriter', 1e6)).toEqual({ '1000000 v': 1, '10 s': 1 });
  });

  test('a thread that is killed during its turn holds up no other, and spoils no line', async () => {
    const counts = await readLate('killWriter', 1e7);
    expect(Object.keys(counts)).toEqual([expect.stringMatching(/^\d+ v$/), '10 s']);
  });

  test('main still hears that the reader has gone', async () => {
    const { child, ended } = await startWithFullPipe('closedPipe');
    child.stdout.destroy();
    expect((await ended).stderr).toMatch(/^full\n(EPIPE|ECONNRESET)\n$/);
  });
});

describe('the output option', () => {
  test("is parent where main's write has been replaced, unless it is given", async () => {
    expect(await outputOf(program, ['captured'])).toBe(
      'captured one\ncaptured two\ncaptured three\ndirect\ncaptured nested\n',
    );
  });

  test('takes no other value', () => {
    expect(() => spawnThread(undefined, { output: 'pipe' })).toThrow(
      /output must be 'direct' or 'parent'/,
    );
  });

  test('can be parent from the start', async () => {
    expect(await outputOf(program, ['capturedLater'])).toBe('captured one\n');
  });
});

test("on a pipe, a thread's streams have main's descriptors, and no colours", async () => {
  const [theirLine, , json] = (await outputOf(program, ['streams'])).split('\n');
  const { theirs, mine } = JSON.parse(json);
  expect([theirLine, theirs[0][0], theirs]).toEqual(['[ 1 ]', 1, mine]);
});

describe.runIf(process.platform === 'linux')('on a terminal', () => {
  function onTerminal(args) {
    const command = `stty cols 91 rows 17; "$NODE" ${args}`;
    const env = { PATH: process.env.PATH, TERM: 'xterm-256color', ...paths };
    const options = { env, encoding: 'utf8', timeout: PATIENCE };
    return execFileSync('script', ['-qec', command, '/dev/null'], options).split('\r\n');
  }

  test("a thread's streams are like main's, with colours", () => {
    const [theirLine, myLine, json] = onTerminal('"$PROGRAM" streams');
    const { theirs, mine } = JSON.parse(json);
    expect([theirLine, theirs]).toEqual([myLine, mine]);
    expect(theirLine).toContain('\u001b[33m');
    expect(theirs[0]).toEqual([1, true, 91, 17, 8, [91, 17]]);
  });

  test("on Windows, text goes through Node's own stream for the console", () => {
    const preload = JSON.stringify(fileURLToPath(fixture('windows-console.cjs')));
    expect(onTerminal(`--require ${preload} "$PROGRAM" accents`)).toEqual(['é漢😀', '']);
  });
});
