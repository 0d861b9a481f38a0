// What other threads may do to this thread's loop and its items.
//
// Whatever can run code of the user's, such as `schedule` or `cancel`, is deferred.

import type { Received } from '../../links/message.js';
import type { Item } from '../../loop/item.js';
import type { Loop } from '../../loop/loop.js';
import type { LoopTimer } from '../../loop/timer.js';
import { scheduler } from '../../scheduler/scheduler.js';
import { currentLoop } from '../current-loop.js';
import { Kind } from '../protocol.js';
import { type Ref, targetItem } from './refs.js';
import { tellWatchersOf } from './watches.js';

/** The cell turns invalid at once, so that no new callout starts. Its thread tidies up later. */
export function invalidate(ref: Ref): void {
  if (ref.item !== undefined) ref.item.invalidate();
  else if (!ref.owner.hasEnded && ref.cell.invalidate()) announceInvalid(ref);
}

/** For whoever has turned another thread's cell invalid: tells that thread, and those who watch it. */
export function announceInvalid(ref: Ref): void {
  ref.control(Kind.invalidate);
  tellWatchersOf(ref.owner.slot, ref.cell);
}

function changeLater(change: (loop: Loop) => void): void {
  scheduler.deferred.addChange(() => {
    const loop = currentLoop();
    loop.wakeUp();
    change(loop);
  });
}

function changeItemLater(record: Received, change: (item: Item, loop: Loop) => void): void {
  const item = targetItem(record);
  if (item !== undefined) changeLater((loop) => change(item, loop));
}

export function receiveAdd(record: Received): void {
  changeItemLater(record, (item, loop) => loop.add(item, record.values[0] as string));
}

export function receiveRemove(record: Received): void {
  changeItemLater(record, (item, loop) => loop.remove(item, record.values[0] as string));
}

export function receiveInvalidate(record: Received): void {
  changeItemLater(record, (item) => item.invalidate());
}

export function receiveAddCommonMode({ values }: Received): void {
  changeLater((loop) => loop.addCommonMode(values[0] as string));
}

export function receiveMoveTimer(record: Received): void {
  const timer = targetItem<LoopTimer>(record);
  timer?.moveTo(record.values[0] as number);
  timer?.loop.wakeUp();
  record.inbox.acknowledge();
}

export function receiveStop(): void {
  scheduler.loop?.stop();
}
