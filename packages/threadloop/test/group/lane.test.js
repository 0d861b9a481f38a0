import { expect, test } from 'vitest';
import { Lane } from '../../src/group/lane.ts';

test('a lane that was rested behind a long call has room as soon as that is answered', () => {
  const [lane, long] = [new Lane({ lastUse: 0 }), {}];
  lane.add(long);
  lane.isResting = true;
  expect(lane.hasRoom).toBe(false);
  lane.didAnswer(long);
  expect(lane.hasRoom).toBe(true);
});
