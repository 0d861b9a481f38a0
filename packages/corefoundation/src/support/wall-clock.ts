// Relates `Date.now()` to `performance.now()`. Their plain difference is off by up to a millisecond,
// and by another amount each time, which would change a date on its way there and back.
// `performance.timeOrigin` can be off by as much, and does not follow a clock that is set.

/** How far, in ms, the wall clock may stray before it is measured again. */
const SLACK = 0.25;
/** Enough for a few milliseconds to pass. A test's fake clock may never tick. */
const MAX_READINGS = 50_000;

let offset = Number.NaN;

/** How many ms `Date.now()` is ahead of `performance.now()`. */
export function wallClockOffset(): number {
  const before = performance.now();
  const wall = Date.now();
  const after = performance.now();
  const stillFits = offset >= wall - after - SLACK && offset <= wall + 1 - before + SLACK;
  if (!stillFits) offset = measureOffset();
  return offset;
}

/** `Date.now()` is exact at the moment when it changes, unless the thread was held up just then. */
function measureOffset(): number {
  let before = performance.now();
  let wall = Date.now();
  for (let n = 0; n < MAX_READINGS; n++) {
    const time = performance.now();
    const next = Date.now();
    if (next !== wall && performance.now() - before < SLACK / 2) return next - time;
    [before, wall] = [time, next];
  }
  return wall - before;
}
