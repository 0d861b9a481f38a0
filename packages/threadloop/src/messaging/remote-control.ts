// What other threads may do to this thread's loop and its items.
//
// Whatever can run code of the user's, such as `schedule` or `cancel`, is deferred to a chore.
import type { Item } from '../loop/item.js';
import type { Loop } from '../loop/loop.js';
import type { LoopTimer } from '../loop/timer.js';
import { deferChange } from '../threads/chores.js';
import { currentLoop } from '../threads/current-loop.js';
import { record, recordHandlers } from '../threads/inbox.js';
import { ownLoop } from '../threads/own-loop.js';
import { tell } from '../threads/tables.js';
import { Kind } from './protocol.js';
import { type Ref, targetItem } from './refs.js';

/** The cell turns invalid at once, so that no new callout starts. Its thread tidies up later. */
export function invalidate(ref: Ref): void {
  if (ref.item !== undefined) ref.item.invalidate();
  else if (!ref.owner.hasEnded && ref.cell.invalidate()) {
    ref.control(Kind.invalidate);
    tell(ref.owner.slot.portWatchers);
  }
}

function changeLater(change: (loop: Loop) => void): void {
  deferChange(() => {
    const loop = currentLoop();
    loop.wakeUp();
    change(loop);
  });
}

function onItemRecord(kind: Kind, change: (item: Item, mode: string, loop: Loop) => void): void {
  recordHandlers[kind] = () => {
    const item = targetItem();
    const mode = record.values[0] as string;
    if (item !== undefined) changeLater((loop) => change(item, mode, loop));
  };
}

onItemRecord(Kind.add, (item, mode, loop) => loop.add(item, mode));
onItemRecord(Kind.remove, (item, mode, loop) => loop.remove(item, mode));
onItemRecord(Kind.invalidate, (item) => item.invalidate());

recordHandlers[Kind.addCommonMode] = () => {
  const mode = record.values[0] as string;
  changeLater((loop) => loop.addCommonMode(mode));
};

recordHandlers[Kind.moveTimer] = () => {
  const timer = targetItem<LoopTimer>();
  timer?.moveTo(record.values[0] as number);
  timer?.loop.wakeUp();
};

recordHandlers[Kind.stop] = () => ownLoop?.stop();
