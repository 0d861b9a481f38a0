// The runtime keeps the process alive while a message's async handler has yet to settle, so this
// thread holds the process with one such message to itself. `ref` would not do: after `unref`, not
// even the messages that wait for this thread would count.

import { Port, RunLoop } from 'threadloop';

/** Letting go is put off this long, so that steady traffic makes do with one hold. */
const GRACE = 5;

const holders = new Set<object>();
let hold: Promise<void> | undefined;
let endHold = () => {};
let isInGrace = false;

const anchor = new Port(function keepAlive() {
  return hold;
});
RunLoop.current.add(anchor);

/** The process stays alive while any holder wants it to. */
export function keepAlive(holder: object, wanted: boolean): void {
  if (wanted) {
    holders.add(holder);
    if (!hold) takeHold();
  } else if (holders.delete(holder) && holders.size === 0 && !isInGrace) {
    isInGrace = true;
    setTimeout(letGo, GRACE);
  }
}

function takeHold(): void {
  hold = new Promise((resolve) => {
    endHold = resolve;
  });
  anchor.send({ id: 0 }, { force: true });
}

function letGo(): void {
  isInGrace = false;
  if (holders.size > 0) return;
  endHold();
  hold = undefined;
}
