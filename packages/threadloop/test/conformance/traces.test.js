import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { resultOfWorker } from '../loop/worker-result.js';

const player = new URL('./fixtures/player.js', import.meta.url);
const scenarios = readFileSync(new URL('./traces.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

test('there are 243 scenarios, each with a name of its own', () => {
  expect(new Set(scenarios.map(({ name }) => name)).size).toBe(243);
});

describe.for(['run', 'runAsync'])('%s gives the recorded trace', (driver) => {
  let traces;
  beforeAll(async () => {
    traces = await resultOfWorker(player, { scenarios, driver });
  });

  for (const { name, trace } of scenarios) {
    test(name, () => expect(traces.get(name)).toEqual(trace));
  }
});
