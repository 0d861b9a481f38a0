// Every counter can be started near a limit of the numbers that it passes through.
import { describe, expect, test } from 'vitest';
import { outputOf } from '../support/programs.js';

const PROGRAM = new URL('fixtures/programs/counters.js', import.meta.url);

const run = async (scene, origin) => JSON.parse(await outputOf(PROGRAM, [scene, origin]));

/** Each scene takes every count that it uses past the limit. */
const MARGIN = 6;

describe.each([30, 31, 32])('counters that start just below 2^%i', (bits) => {
  const origin = 2 ** bits - MARGIN;

  test('keep messages of all kinds in order, and give each call its own answer', async () => {
    expect(await run('order', origin)).toEqual({ disorders: 0, wrongAnswers: 0, handled: 3000 });
  });

  test('let drained() wait for a held message, and not for a later one', async () => {
    expect(await run('drains', origin)).toEqual({ early: 0, resolved: 20 });
  });

  test('refuse a flood at the same size each time', async () => {
    const counts = await run('floodLimit', origin);
    expect(counts[0]).toBeGreaterThan(250);
    expect(counts[0]).toBeLessThanOrEqual(512);
    expect(counts).toEqual([counts[0], counts[0], counts[0]]);
  });

  test('leave a flood in the ring, and off the heap', async () => {
    const { bytesPerMessage } = await run('floodMemory', origin);
    expect(bytesPerMessage).toBeLessThan(20);
  });

  test('join signals that are on their way together, and lose none that is not', async () => {
    expect(await run('signals', origin)).toEqual(Array(20).fill(1));
  });

  test('have a closing thread handle exactly the sends that were accepted', async () => {
    const outcomes = await run('closeRace', origin);
    expect(outcomes).toHaveLength(3);
    for (const { accepted, handled } of outcomes) {
      expect(handled).toBe(accepted);
    }
  });

  test('give each large message its own attachment', async () => {
    expect(await run('attachments', origin)).toEqual(Array.from({ length: 20 }, (_, n) => [n, n]));
  });

  test('never run a call that timed out in the queue, and run those that did not', async () => {
    expect(await run('timeouts', origin)).toEqual({
      stages: ['queued'],
      ranLate: 0,
      ranInTime: 80,
    });
  });
});

test('drained() still waits when a link has really carried 16 GiB', async () => {
  expect(await run('sixteenGiB', 0)).toEqual({ early: 0, resolved: 20 });
});
