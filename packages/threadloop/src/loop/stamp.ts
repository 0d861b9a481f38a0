// One counter orders all that happens on a thread: signals, blocks, timers and arriving messages.
let latest = 0;

export function nextStamp(): number {
  return ++latest;
}

/** A step notes this as it starts, and leaves whatever has a later stamp to the next such step. */
export function latestStamp(): number {
  return latest;
}
