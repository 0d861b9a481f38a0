import { expect, test, vi } from 'vitest';
import { Lane } from '../../src/dispatch/lane.ts';

vi.mock('../../src/core.ts', () => ({ now: () => performance.now() }));

test('a lane that was paused behind a long call has room as soon as that is answered', () => {
  const [lane, long] = [new Lane({ lastUse: 0 }, 2), {}];
  lane.add(long);
  lane.isPaused = true;
  expect(lane.hasRoom).toBe(false);
  lane.didFinish(long, performance.now());
  expect(lane.hasRoom).toBe(true);
});
