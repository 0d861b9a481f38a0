import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, onTestFinished, test } from 'vitest';
import { additions, timeAsync, timeSync } from '../dist/measures/timing.js';
import { overview } from '../dist/report.js';
import { resultOf } from '../dist/result.js';
import { summarize } from '../dist/statistics.js';

const main = fileURLToPath(new URL('../dist/main.js', import.meta.url));

function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'bench-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

function bench(cwd, args, env = {}) {
  const options = { cwd, encoding: 'utf8', env: { ...process.env, ...env } };
  return spawnSync(process.execPath, [main, '--rounds=1', '--time=2', ...args], options);
}

describe('the command', () => {
  test('measures every library, and writes JSON and a chart', () => {
    const cwd = scratch();
    const only = '--only=blocking,awaited,posts,comlink';
    const { stdout, status } = bench(cwd, [only, '--json=out.json', '--chart=out.svg']);
    expect(stdout).toMatch(
      /^ +awaited +[\d.,]+× the speed of \w+ +at least 10, aim 20 +(met|MISS)/m,
    );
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
  ])('refuses %s', (argument, message) => {
    const { stdout, stderr, status } = bench(scratch(), [argument]);
    expect(stderr).toContain(message);
    expect([stdout, status]).toEqual(['', 2]);
  });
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

test.each([
  [{ kind: 'speedup', atLeast: 5, aim: 10 }, /10× the speed of near .* met, aim met$/],
  [{ kind: 'speedup', atLeast: 5, aim: 11 }, / met, aim missed$/],
  [{ kind: 'speedup', atLeast: 11 }, / MISSED$/],
  [{ kind: 'cost', atMost: 0.1 }, /0.1× the cost of near .* met$/],
  [{ kind: 'cost', atMost: 0.09 }, / MISSED$/],
  [{ kind: 'cost' }, / no target$/],
  [{ kind: 'absolute', atMost: 2 }, /2 µs .* met$/],
  [{ kind: 'absolute', atMost: 1 }, / MISSED$/],
])('judges %j by the median round and the best rival', (target, line) => {
  const job = { name: 'job', unit: 'µs', subject: 'ours', rivals: ['far', 'near'], target };
  const medians = { ours: [9, 1, 2], far: [50], near: [20], floor: [0.5] };
  const rounds = Object.entries(medians).map(([name, values]) => [
    name,
    values.map((median) => ({ median })),
  ]);
  expect(overview([resultOf(job, new Map(rounds), [])])).toMatch(line);
});
