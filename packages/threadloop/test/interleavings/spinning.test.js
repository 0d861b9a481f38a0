import { expect, test } from 'vitest';
import { BELL_WORDS, Bell } from '../../src/shared-memory/bell.ts';
import { Poller } from '../../src/shared-memory/poller.ts';
import { createSegment, RingReader, RingWriter } from '../../src/shared-memory/ring.ts';

test('a spin takes no armed ring for a record, though a late bell has it polled', () => {
  const bell = new Bell(new Int32Array(new SharedArrayBuffer(BELL_WORDS * 4)), 0, 0);
  const poller = new Poller(bell);
  const segment = createSegment();
  poller.connect({ slot: 0, ring: new RingReader(segment), isPolled: false });
  poller.arm();
  bell.ringForRecord(0);
  poller.answer();
  expect([poller.polled.length, poller.spin()]).toEqual([1, false]);
  new RingWriter(segment).write(new Int32Array(1), 1);
  expect(poller.spin()).toBe(true);
});
