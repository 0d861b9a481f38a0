// Making this thread's handle or signal for one that has come from another. `wireOf` is the way there.
import type { HandleHooks } from '../codec/handle.js';
import { Peer, self } from '../links/peer.js';
import { reviveSignal, shareSignal } from '../messaging/signals/shared-signals.js';
import { reviveCustomHandle } from './custom-handle.js';
import { type HandleKind, wireOf } from './handle-base.js';
import { reviveItem } from './item-handle.js';
import { Observer } from './observer.js';
import { Port } from './port.js';
import { RemoteFunction, RemoteObject } from './remote.js';
import { runLoopOf } from './run-loop.js';
import { CommandSource, Source } from './source.js';
import { threadOf } from './thread.js';
import { Timer } from './timer.js';

const ITEM_CLASSES = { Source, CommandSource, Timer, Observer, Port, RemoteFunction, RemoteObject };

type Wire = [HandleKind, key: number, id: number, name: string, number, number, unknown];

export const HANDLE_HOOKS: HandleHooks = {
  revive,
  shareSignal(signal) {
    const { details, didSend } = shareSignal(signal);
    return { wire: wireOf('AbortSignal', self, ...details), didSend };
  },
};

function revive(wire: unknown[]): unknown {
  const [kind, key, id, name, index, serial, traits] = wire as Wire;
  const owner = Peer.of([key, id, name]);
  if (kind === 'Thread') return threadOf(owner);
  if (kind === 'RunLoop') return runLoopOf(owner);
  if (kind === 'AbortSignal') return reviveSignal(owner, index, serial, traits === true);
  if (kind === 'Custom') return reviveCustomHandle(owner, index, traits);
  return reviveItem(kind, ITEM_CLASSES[kind], owner, index, serial, traits);
}
