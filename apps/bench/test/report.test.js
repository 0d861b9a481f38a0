import { expect, test } from 'vitest';
import { chart } from '../dist/chart.js';
import { markdown } from '../dist/markdown.js';
import { describeMeans, overview } from '../dist/report.js';
import { resultOf } from '../dist/result.js';

/** `medians` has each contender's figure in each round. */
function result(name, medians, more = {}, failures = []) {
  const job = {
    name,
    title: name,
    section: 'first-calls',
    group: 'first-calls',
    unit: 'µs',
    subject: 'threadloop',
    rivals: ['postMessage', 'piscina'],
    comparison: 'speedup',
    ...more,
  };
  const rounds = Object.entries(medians).map(([contender, values]) => [
    contender,
    values.map((median) => ({ median })),
  ]);
  return resultOf(job, new Map(rounds), failures);
}

function run(node, results) {
  return { machine: { node, platform: 'linux x64', cpu: 'CPU', cores: 2 }, rounds: 1, results };
}

const firstCalls = [
  result('a', { threadloop: [1], baseline: [3], postMessage: [8], piscina: [2] }),
  result('b', { threadloop: [2], baseline: [6], postMessage: [4], piscina: [9] }),
];
const warm = result(
  'c',
  { threadloop: [1], postMessage: [50] },
  { section: 'warm', group: 'calls' },
);

test.each([
  ['speedup', /10× the speed of piscina +2× the speed of baseline$/],
  ['cost', /0.1× the cost of piscina +0.5× the cost of baseline$/],
  ['absolute', /2 µs +0.5× the cost of baseline$/],
  ['worst', /9 µs at worst /],
])('compares by %s, with the median round and the best rival', (comparison, line) => {
  const medians = {
    threadloop: [9, 1, 2],
    baseline: [4],
    postMessage: [50],
    piscina: [20],
    floor: [0.5],
  };
  expect(overview([result('job', medians, { comparison })])).toMatch(line);
});

test('gives geometric means of the first-call jobs alone', () => {
  expect(describeMeans([...firstCalls, warm])).toBe(
    'Geometric mean of 2 first-call jobs: 4× the speed of postMessage, ' +
      '2× the speed of the fastest peer, 3× the speed of baseline.',
  );
});

test('gives no mean that leaves out a failed job', () => {
  const failed = result('c', { postMessage: [1] }, {}, ['threadloop: no result']);
  expect(describeMeans([...firstCalls, failed])).toBe('');
});

test('prints runs side by side as Markdown, with text kept as text', () => {
  const costs = { section: 'costs', unit: 'ms', comparison: 'cost' };
  const cost = result('<d|e>', { threadloop: [3], baseline: [4], piscina: [2] }, costs);
  expect(markdown([run('v20.1.0', [...firstCalls, warm]), run('v24.1.0', [warm, cost])])).toBe(
    `- Node v20.1.0, linux x64, 2 cores of CPU. Rounds: 1.
- Node v24.1.0, linux x64, 2 cores of CPU. Rounds: 1.

## From the first call

| job | Node 20: ours | fastest peer | ratio | ratio to postMessage | Node 24: ours | fastest peer | ratio | ratio to postMessage |
| --- | --- | --- | --- | --- | --- | --- | --- | --- |
| a (µs) | 1 | piscina: 2 | 2 | 8 |  |  |  |  |
| b (µs) | 2 | postMessage: 4 | 2 | 2 |  |  |  |  |
| geometric mean |  |  | 2 | 4 |  |  |  |  |

## Warm

| job | Node 20: ours | fastest peer | ratio | Node 24: ours | fastest peer | ratio |
| --- | --- | --- | --- | --- | --- | --- |
| c (µs) | 1 | postMessage: 50 | 50 | 1 | postMessage: 50 | 50 |

## Costs

| job | Node 20: ours | others | Node 24: ours | others |
| --- | --- | --- | --- | --- |
| \\<d\\|e\\> (ms) |  |  | 3 | piscina: 2 |`,
  );
});

test('draws the warm jobs beside the first calls', () => {
  const svg = chart([warm, ...firstCalls], 'a <machine>');
  const [a, b, c] = ['a', 'b', 'c'].map((title) =>
    svg.match(`x="(\\d+)" y="(\\d+)" class="title">${title}<`).slice(1).map(Number),
  );
  expect([b[1], c[1]]).toEqual([a[1], a[1]]);
  expect(b[0]).toBeGreaterThan(a[0]);
  expect(c[0]).toBeGreaterThan(b[0]);
  expect(svg).not.toContain('<machine>');
});

test("gives a server's requests a second and p99 a table of their own", () => {
  const job = { name: 's', title: 'load', section: 'costs', group: 'server', unit: 'ms' };
  const rounds = new Map([
    ['threadloop', [{ median: 1, p99: 4, rate: 9000 }]],
    ['postMessage', [{ median: 2, p99: 3, rate: 7000 }]],
  ]);
  const text = markdown([run('v20.1.0', [resultOf({ ...job, rivals: [] }, rounds, [])])]);
  expect(text.split('\n').slice(2)).toEqual([
    '## The server',
    '',
    '| job | server | Node 20: requests a second | p99 (ms) |',
    '| --- | --- | --- | --- |',
    '| load | threadloop | 9,000 | 4 |',
    '| load | postMessage | 7,000 | 3 |',
  ]);
});

test('gives the crowded jobs their ratios warm, cold and in CPU', () => {
  const job = { name: 'c', title: 'fan', section: 'costs', group: 'crowded', unit: 'µs' };
  const rounds = new Map([
    ['threadloop', [{ median: 10, cold: 40, cpu: 20 }]],
    ['postMessage', [{ median: 20, cold: 20, cpu: 80 }]],
  ]);
  const sides = { subject: 'threadloop', rivals: ['postMessage'] };
  const results = [resultOf({ ...job, ...sides }, rounds, [])];
  expect(markdown([run('v20.1.0', results)])).toMatch(
    /\| fan \(µs\) \| 10 \| 2 \| 0.5 \| 4 \|\n\| geometric mean \| {2}\| 2 \| 0.5 \| 4 \|$/,
  );
  expect(overview(results)).toContain('2× the speed of postMessage warm and 0.5× cold, for 0.25×');
});
