// Waking an async wait of a Worker that Node is tearing down can crash the process. That is too rare
// to test for, so these tests check that no such wait is left.
import { describe, expect, test } from 'vitest';
import { outputOf } from '../support/programs.js';
import { endings } from './fixtures/teardown.js';

const program = new URL('./fixtures/teardown.js', import.meta.url);
const play = (scene) => outputOf(program, [], { env: { TEARDOWN_SCENE: scene } });

describe('a parked thread', () => {
  test.for(Object.keys(endings))('has no async wait left when it %s', async (scene) => {
    expect(await play(scene)).toBe('0\n');
  });

  test("still answers after main's last exit listener", async () => {
    expect(await play('late calls')).toBe('true\ntrue\ntrue\n');
  });
});
