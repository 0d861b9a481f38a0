// Starting thousands of real threads takes minutes, so here the probe is given their events.
import { channel } from 'node:diagnostics_channel';
import { expect, test } from 'vitest';
import { Journal } from '../dist/memory/journal.js';
import { LANES, Lanes } from '../dist/memory/lanes.js';
import { Names } from '../dist/memory/names.js';
import { collect } from '../dist/timeline/collect.js';
import { attach } from '../dist/timeline/probe.js';

const events = channel('threadloop');

function makeMemory(maxEvents) {
  return {
    startedAt: 0,
    names: new SharedArrayBuffer(Names.bytes),
    lanes: new SharedArrayBuffer(Lanes.bytes),
    own: new SharedArrayBuffer(Journal.bytesFor(maxEvents)),
  };
}

function actAsThread(memory, id, published) {
  const session = { ...memory, id, over: new Int32Array(1) };
  attach({ sessions: [session] }, { id, name: `worker ${id}` });
  for (const event of published) events.publish(event);
  session.over[0] = 1;
}

test('of thousands of short-lived threads the newest are kept, and one that is stuck', () => {
  const memory = makeMemory(6400);
  const total = 3 * LANES;
  actAsThread(memory, 0, [{ type: 'begin', span: 'perform', name: 'stuck' }]);
  for (let id = 1; id <= total; id++) {
    const begin = { type: 'begin', span: 'perform', name: `job ${id}` };
    actAsThread(memory, id, [begin, { type: 'end' }, { type: 'exit', thread: id, code: 0 }]);
  }
  const { threads } = collect({ session: memory, earlier: [] }, performance.now());
  const summary = threads.map(({ name, spans }) => `${name}: ${spans.map((span) => span.name)}`);
  const kept = LANES - 1 + 100;
  const newest = Array.from({ length: kept }, (_, i) => total - kept + 1 + i);
  expect(summary).toEqual(['worker 0: stuck', ...newest.map((id) => `worker ${id}: job ${id}`)]);
});

test('names are shared between threads, cut when long, and marked once there is no room', () => {
  const buffer = new SharedArrayBuffer(Names.bytes);
  const [mine, theirs] = [new Names(buffer), new Names(buffer)];
  const add = mine.numberOf('add');
  expect(theirs.numberOf('add')).toBe(add);
  expect(theirs.textOf(mine.numberOf('x'.repeat(1000)))).toBe(`${'x'.repeat(118)}…`);
  const numbers = Array.from({ length: 20_000 }, (_, i) => mine.numberOf(`${i}`.padEnd(100)));
  expect(theirs.textOf(numbers[5000])).toBe('5000'.padEnd(100));
  expect(theirs.textOf(numbers.at(-1))).toBe('(too many names)');
  expect(mine.numberOf('add')).toBe(add);
});
