import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, onTestFinished, test } from 'vitest';
import { buildAgainst, OWN_BUILD } from '../dist/builds.js';
import { accountOf, pointQueries } from '../dist/measures/load.js';
import { readChecked } from '../dist/measures/streams.js';
import { unevenLengths } from '../dist/measures/tasks.js';
import { additions, timeAsync, timeSync } from '../dist/measures/timing.js';
import { parseOptions } from '../dist/options.js';
import { summarize } from '../dist/statistics.js';
import { rows } from '../dist/workers/rows.js';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const main = pathOf('../dist/main.js');

function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'bench-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

function bench(cwd, args, env = {}) {
  const options = { cwd, encoding: 'utf8', env: { ...process.env, ...env } };
  return spawnSync(process.execPath, [main, '--rounds=1', '--time=2', ...args], options);
}

function wrongCheckout() {
  const checkout = scratch();
  const runtime = join(checkout, 'apps/bench/node_modules/threadloop');
  mkdirSync(join(runtime, 'dist'), { recursive: true });
  cpSync(pathOf('fixtures/wrong-runtime.js'), join(runtime, 'dist/index.js'));
  writeFileSync(join(runtime, 'package.json'), '{ "type": "module", "main": "dist/index.js" }');
  return checkout;
}

describe('the command', () => {
  test('measures every library, and writes JSON and a chart', () => {
    const cwd = scratch();
    const only = '--only=blocking,awaited,posts,comlink';
    const { stdout, status } = bench(cwd, [only, '--json=out.json', '--chart=out.svg']);
    expect(stdout).toMatch(/^ +awaited +[\d.,]+× the speed of \w+$/m);
    expect(status).toBe(0);

    const { results } = JSON.parse(readFileSync(join(cwd, 'out.json'), 'utf8'));
    expect(results.map(({ standings }) => standings.map(({ contender }) => contender))).toEqual([
      ['threadloop', 'postMessage', 'synckit', 'floor'],
      ['threadloop', 'postMessage', 'comlink', 'piscina', 'tinypool'],
      ['threadloop', 'postMessage'],
      ['comlink+threadloop', 'comlink'],
    ]);
    for (const { median, p99 } of results.flatMap(({ standings }) => standings)) {
      expect(median).toBeGreaterThan(0);
      expect(p99).toBeGreaterThanOrEqual(median);
    }
    expect(readFileSync(join(cwd, 'out.svg'), 'utf8').match(/<g[ >]/g)).toHaveLength(11);
  });

  test('measures first calls beside another checkout, and prints the saved run as Markdown', () => {
    const cwd = scratch();
    const args = ['--only=first-200,first-200-blocking', '--peers=postMessage', '--json=out.json'];
    const { stdout, status } = bench(cwd, [...args, `--against=${pathOf('../../..')}`]);
    expect(stdout).toMatch(
      /of 2 first-call jobs: .* postMessage, .* fastest peer, .* baseline\.$/m,
    );
    expect(status).toBe(0);

    const printing = [main, '--markdown=out.json,out.json', '--chart=out.svg'];
    const tables = spawnSync(process.execPath, printing, { cwd, encoding: 'utf8' }).stdout;
    expect(tables).toMatch(/^\| first 200 .* blocking \(µs\)( \| [\d.,]+ \| postMessage: .*){2}/m);
    expect(readFileSync(join(cwd, 'out.svg'), 'utf8')).toContain('From the first call');
  });

  test("runs the baseline, and only it, on the other checkout's packages", () => {
    const args = ['--only=first-200', '--peers=none', `--against=${wrongCheckout()}`];
    const { stdout, status } = bench(scratch(), args);
    expect(stdout).toMatch(/^ +threadloop +\d.*! baseline: .*Wrong result/ms);
    expect(status).toBe(1);
  });

  test('measures postMessage once for posts, ports and commands', () => {
    const cwd = scratch();
    expect(bench(cwd, ['--only=posts,port,commands', '--json=out.json']).status).toBe(0);
    const { results } = JSON.parse(readFileSync(join(cwd, 'out.json'), 'utf8'));
    const distinct = (place) => new Set(results.map(({ standings }) => standings[place].median));
    expect([distinct(0).size, distinct(1).size]).toEqual([3, 1]);
  });

  test('measures remote objects and groups', () => {
    const only = '--only=awaited-remote,blocking-keyed,short-tasks';
    const { stdout, status } = bench(scratch(), [
      only,
      '--peers=threadloop,piscina,tinypool-eager',
    ]);
    expect(stdout).toMatch(/^ +awaited-remote +[\d.,]+× the cost of threadloop$/m);
    expect(stdout).toMatch(/^ +blocking-keyed +[\d.,]+× the cost of threadloop$/m);
    expect(stdout).toMatch(/^ +short-tasks +[\d.,]+× the speed of (piscina|tinypool-eager)$/m);
    expect(status).toBe(0);
  });

  test('measures the crowded jobs cold and warm, with their CPU', () => {
    const only = '--only=rotate-plain,fan-guarded,http-guarded';
    const { stdout, status } = bench(scratch(), [only]);
    const table = /median +CPU +cold +rounds\n +threadloop( +[\d.,]+){3} .*\n +postMessage /g;
    expect(stdout.match(table)).toHaveLength(3);
    expect(stdout).toMatch(/crowded jobs: [\d.]+× .* warm and [\d.]+× cold, for [\d.]+× its CPU/);
    expect(status).toBe(0);
  });

  test('measures tasks that carry a Buffer on every pool', () => {
    const { stdout, status } = bench(scratch(), ['--only=buffer-tasks,buffer-echo-tasks']);
    expect(stdout.match(/CPU .*\n +threadloop .*\n +piscina .*\n +tinypool /g)).toHaveLength(2);
    expect(status).toBe(0);
  });

  test('loads each server, beside a slow query', () => {
    const { stdout, status } = bench(scratch(), ['--only=server-slow']);
    expect(stdout).toMatch(
      /requests\/s\n +threadloop .*\d\n +postMessage .*\d\n +main-thread .*\d\n/,
    );
    expect(status).toBe(0);
  });

  test('runs only the chosen peers, and leaves no file unasked', () => {
    const cwd = scratch();
    const { stdout } = bench(cwd, ['--only=object', '--peers=piscina'], { TMPDIR: cwd });
    expect(stdout).toContain('the speed of piscina');
    expect(stdout).not.toContain('tinypool');
    expect(readdirSync(cwd)).toEqual([]);
  });

  test.runIf(process.platform === 'linux')('hashes a chosen tree', () => {
    const cwd = scratch();
    writeFileSync(join(cwd, 'file'), 'content');
    const { stdout, status } = bench(cwd, ['--only=checksum', '--tree=.']);
    expect(stdout).toContain('the speed of piscina');
    expect(status).toBe(0);
  });

  test('reports a trial that fails, and goes on', () => {
    const cwd = scratch();
    const env = { SYNCKIT_TIMEOUT: '0.0001' };
    const { stdout, status } = bench(cwd, ['--only=blocking,posts', '--peers=synckit'], env);
    expect(stdout).toMatch(/! synckit: .*timed-out.*FAILED.*posts: one-way post/s);
    expect(status).toBe(1);
  });

  test('keeps the figures of a trial that Node then fails to end', () => {
    const stuck = new URL('./fixtures/stuck-exit.js', import.meta.url);
    const env = { NODE_OPTIONS: `--import=${stuck}` };
    const { stdout, status } = bench(scratch(), ['--only=posts'], env);
    expect(stdout).toContain('the speed of postMessage');
    expect(status).toBe(0);
  });

  test.each([
    ['--only=fast', '"fast" is not one of'],
    ['--peers=workerpool', '"workerpool" is not one of'],
    ['--rounds=0', '--rounds takes a whole number'],
    ['--json=nowhere/out.json', 'nowhere'],
    ['--chart=.', 'is a folder'],
    ['--against=.', 'is not a built checkout'],
    ['--markdown=out.json', 'cannot take --rounds'],
  ])('refuses %s', (argument, message) => {
    const { stdout, stderr, status } = bench(scratch(), [argument]);
    expect(stderr).toContain(message);
    expect([stdout, status]).toEqual(['', 2]);
  });
});

test('--only takes sections, groups and jobs together', () => {
  const chosen = (only) => parseOptions([`--only=${only}`]).jobs.map(({ name }) => name);
  expect(chosen('first-calls,warm,costs')).toEqual(parseOptions([]).jobs.map(({ name }) => name));
  expect(chosen('first-cpu,timers')).toEqual([
    'first-cpu',
    'timer-error',
    'timer-early',
    'timer-drift',
  ]);
  expect(chosen('warm')).not.toContain('spawn');
});

test.each(['', 'null', '{"machine":{"node":"v20"},"results":[{}]}'])(
  '--markdown refuses a file that holds %j',
  (content) => {
    const file = join(scratch(), 'run.json');
    writeFileSync(file, content);
    expect(() => parseOptions([`--markdown=${file}`])).toThrow('was not written by');
  },
);

describe('the first-call measures', () => {
  const names = ['awaited', 'blocking', 'callerWorks', 'calleeWorks', 'afterQuiet', 'cpuTime'];
  const ours = names.map((name) => `threadloop:${name}`);

  function outcomes(build, pairs) {
    const args = [pathOf('fixtures/first-calls.js'), build, ...pairs];
    return JSON.parse(spawnSync(process.execPath, args, { encoding: 'utf8' }).stdout);
  }
  const each = (pairs, outcome) => Object.fromEntries(pairs.map((pair) => [pair, outcome]));

  test('run on every peer that can do them', () => {
    const awaiting = ['postMessage', 'comlink', 'piscina', 'tinypool'];
    const theirs = awaiting.flatMap((peer) => [`${peer}:awaited`, `${peer}:calleeWorks`]);
    const pairs = [...ours, ...theirs, 'postMessage:blocking', 'synckit:blocking'];
    expect(outcomes(OWN_BUILD, pairs)).toEqual(each(pairs, expect.any(Number)));
  });

  test('check their results', () => {
    const build = buildAgainst(wrongCheckout(), scratch());
    expect(outcomes(build, ours)).toEqual(each(ours, expect.stringContaining('Wrong result')));
  });
});

describe('the stream measures', () => {
  test('run on every contender', () => {
    const options = { encoding: 'utf8' };
    const { stdout } = spawnSync(process.execPath, [pathOf('fixtures/streams.js')], options);
    expect(JSON.parse(stdout)).toEqual(new Array(4).fill(expect.any(Number)));
  });

  const [first, second] = rows(2);
  test.each([
    ['a lost row', [first]],
    ['a swap', [second, first]],
    ['a wrong field', [first, { ...second, email: '' }]],
  ])('refuse %s', async (_, given) => {
    const read = (_count, take) => given.forEach(take);
    await expect(readChecked(read, 2)).rejects.toThrow('Wrong result');
  });
});

test.each([
  ['another account', 200, accountOf(0)],
  ['a refusal', 429, accountOf(1)],
])('the load on a server refuses %s', async (_, status, body) => {
  const server = createServer((_, response) =>
    response.writeHead(status).end(JSON.stringify(body)),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const origin = `http://127.0.0.1:${server.address().port}`;
  await expect(pointQueries(origin, 1, 1)).rejects.toThrow('Wrong result');
});

test.each(['run', 'cancelled'])('measures waiting tasks that are %s', (fate) => {
  for (const job of [`many-tasks-${fate}`, `many-tasks-${fate}-memory`]) {
    const trial = JSON.stringify({ job, contender: '2,000', time: 1 });
    const { stdout } = spawnSync(process.execPath, [pathOf('../dist/trial.js'), trial]);
    expect(JSON.parse(stdout).median).toBeGreaterThan(0);
  }
});

test('every trial gets the same uneven tasks, of the stated mean', () => {
  const lengths = unevenLengths(100, 5000, 1);
  expect(unevenLengths(100, 5000, 1)).toEqual(lengths);
  expect(lengths.reduce((sum, length) => sum + length)).toBeCloseTo(500_000);
  expect(Math.max(...lengths) / Math.min(...lengths)).toBeGreaterThan(10);
});

test('a wrong result ends a trial', async () => {
  const wrongAtFirst = additions((a, b) => (a === 0 ? 0 : a + b));
  expect(() => timeSync(1, wrongAtFirst)).toThrow('Wrong result: 0 instead of 7');
  await expect(timeAsync(1, wrongAtFirst)).rejects.toThrow('Wrong result');
});

test('summarizes samples', () => {
  const samples = Array.from({ length: 101 }, (_, n) => 100 - n);
  expect(summarize(samples, 2)).toEqual({ median: 100, p99: 198, mean: 100 });
});

test('--peers takes sizes anywhere in its list', () => {
  const peers = ['fork', '200,000', '10,000', '100,000'];
  expect(parseOptions([`--peers=${peers}`]).peers).toEqual(peers);
});
