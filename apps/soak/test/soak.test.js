import { describe, expect, test } from 'vitest';
import { runProgram } from '../../../packages/threadloop/test/support/programs.js';
import { Held } from '../dist/held.js';
import { faultOfEnd, faultOfItem, produce } from '../dist/items.js';
import { faultOfJournal, lineOf } from '../dist/journal.js';
import { Ledger } from '../dist/ledger.js';
import { MiB, trendsOf } from '../dist/memory.js';
import { SequenceCheck, Stamper } from '../dist/sequence.js';
import { TaskMarks } from '../dist/task-marks.js';

const soak = (...args) =>
  runProgram(new URL('../dist/main.js', import.meta.url), args, { timeout: 55_000 });

test('a few seconds of the soak pass, with calls and kills', async () => {
  const { code, stdout, stderr } = await soak('--seconds', 4, '--seed', 1);
  expect(code, stdout + stderr).toBe(0);
  expect(stdout).toMatch(/^calls +[\d,]+: [1-9].* awaited, [1-9].* blocking, [1-9].* one-way$/m);
  expect(stdout).toMatch(/^streams +[\d,]+: [1-9].* awaited, [1-9].* blocking$/m);
  expect(stdout).toMatch(/^handles +[1-9]/m);
  expect(stdout).toMatch(/^group +[\d,]+: [1-9].* by key, [1-9].* to any, [1-9].* to all$/m);
  expect(stdout).toMatch(/^restarts +[1-9]/m);
  expect(stdout).toMatch(/^tasks +[\d,]+: [1-9].* done/m);
  expect(stdout).toMatch(/^lines +[1-9]/m);
  expect(stdout).toMatch(/^kills +[1-9]/m);
  expect(stdout).toMatch(/\nPassed\n$/);
});

test.for([
  ['--seconds', 'soon'],
  ['--seconds', '0'],
  ['--seed', '1.5'],
  ['--minutes', '5'],
])('%s %s is refused by name', async ([option, value]) => {
  const { code, stderr } = await soak(option, value);
  expect(code).toBe(2);
  expect(stderr.split('\n')[0]).toContain(option);
});

describe('the sequence check', () => {
  /** Of four messages, the third may rightly never run. */
  function faultsOf(arrivals) {
    const [stamper, check] = [new Stamper(7), new SequenceCheck()];
    const stamps = [true, true, false, true].map((mustRun) => stamper.next(mustRun));
    return arrivals.map((number) => check.faultOf(stamps[number - 1])).filter(Boolean);
  }

  test.for([
    [[1, 2, 3, 4], []],
    [[1, 2, 4], []],
    [[1, 2, 2], ['message 2 of thread 7 ran twice']],
    [[1, 2, 4, 3], ['message 3 of thread 7 ran after its message 4']],
    [[1, 3, 4], ['message 3 of thread 7 ran without 1 before it']],
    [[4], ['message 4 of thread 7 ran without 2 before it']],
  ])('judges the arrivals %j', ([arrivals, faults]) => {
    expect(faultsOf(arrivals)).toEqual(faults);
  });
});

test.for([
  ['all lines', [0, 1, 2].map(lineOf), undefined],
  ['no line', [], 'it has 0 lines of 3'],
  ['a lost end', [0, 1].map(lineOf), 'it has 2 lines of 3'],
  ['a swap', [0, 2, 1].map(lineOf), 'its line 1 is wrong'],
  ['a line cut short', [lineOf(0), lineOf(1), '2 x'], 'its line 2 is wrong'],
])('the journal check judges %s', ([, lines, fault]) => {
  expect(faultOfJournal(lines.join(''), 3)).toBe(fault);
});

test.for([
  ['a warm-up and spikes', [10, 200, 300, 700, 300, 300, 900, 300], true],
  ['steady growth', [100, 150, 200, 250, 300, 350, 400, 450], false],
])('the memory check judges %s', ([, sizes, isFlat]) => {
  const samples = sizes.map((size) => ({ resident: size * MiB, retained: size * MiB }));
  expect(trendsOf(samples).map((trend) => trend.isFlat)).toEqual([isFlat, isFlat]);
});

describe('the stream checks', () => {
  const request = { stamp: { sender: 7, number: 1 }, count: 3, size: 20, throws: false };

  test('find an item that is misplaced or damaged', () => {
    const [first, second] = produce(request, new Held());
    expect(faultOfItem(request, 1, second)).toBeUndefined();
    expect(faultOfItem(request, 1, first)).toBe('its item 0 came in place of item 1');
    expect(faultOfItem(request, 1, { ...first, index: 1 })).toBe('its item 1 was damaged');
  });

  test('find an early end and a lost error', () => {
    expect(faultOfEnd(request, 3, false)).toBeUndefined();
    expect(faultOfEnd(request, 2, false)).toBe('it ended after 2 items of 3');
    expect(faultOfEnd({ ...request, throws: true }, 3, false)).toBe('its error was lost');
  });

  test('find a producer that was not cleaned up', () => {
    const held = new Held();
    const producer = produce(request, held);
    producer.next();
    expect(held.overdue(60_000)).toBeUndefined();
    expect(held.overdue(-1)).toBe('the producer of stream 1 of thread 7');
    producer.return();
    expect(held.overdue(-1)).toBeUndefined();
  });
});

test('the ledger knows whether a task has run, also after a late one from a dead thread', () => {
  const ledger = new Ledger();
  const task = { seat: 2, sender: 9, number: 5 };
  expect(ledger.hasRun(task)).toBe(false);
  expect([task, { ...task, sender: 8 }].map((each) => ledger.markRun(each))).toEqual([true, true]);
  expect([ledger.hasRun(task), ledger.markRun(task)]).toEqual([true, false]);
});

test("the marks find a pool's task that runs twice, or against the word of its error", () => {
  const marks = new TaskMarks();
  expect([marks.markRun(1), marks.markWithdrawn(2)]).toEqual([undefined, undefined]);
  expect([marks.hasRun(1), marks.hasRun(2)]).toEqual([true, false]);
  expect(marks.markRun(1)).toMatch(/ran twice/);
  expect(marks.markRun(2)).toMatch(/ran after its error/);
  expect(marks.markWithdrawn(1)).toMatch(/had run/);
});
