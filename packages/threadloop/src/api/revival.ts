// Making this thread's handle for one that has come from another. `wireOf` is the way there.
import type { Handle } from '../codec/handle.js';
import { Peer } from '../threads/peer.js';
import type { HandleKind } from './handle-base.js';
import { reviveItem } from './item-handle.js';
import { Observer } from './observer.js';
import { Port } from './port.js';
import { runLoopOf } from './run-loop.js';
import { CommandSource, Source } from './source.js';
import { threadOf } from './thread.js';
import { Timer } from './timer.js';

const ITEM_CLASSES = { Source, CommandSource, Timer, Observer, Port };

type Wire = [HandleKind, key: number, id: number, name: string, number, number, unknown];

export function reviveHandle(wire: unknown[]): Handle {
  const [kind, key, id, name, index, serial, traits] = wire as Wire;
  const owner = Peer.of([key, id, name]);
  if (kind === 'Thread') return threadOf(owner);
  if (kind === 'RunLoop') return runLoopOf(owner);
  return reviveItem(kind, ITEM_CLASSES[kind], owner, index, serial, traits);
}
