import type { Loop } from '../loop/loop.js';

/** This thread's loop, if it has one yet. `currentLoop` makes it. */
export let ownLoop: Loop | undefined;

export function setOwnLoop(loop: Loop): void {
  ownLoop = loop;
}
