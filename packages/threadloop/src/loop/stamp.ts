// One counter orders all that happens on a thread: signals, blocks, timers and arriving messages.

/** A step notes this as it starts, and leaves whatever has a later stamp to the next such step. */
export let latestStamp = 0;

export function nextStamp(): number {
  return ++latestStamp;
}
