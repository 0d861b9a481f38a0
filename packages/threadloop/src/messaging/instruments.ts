// Lets a tool run a module of its own on every thread, present and future, whatever they are doing.
//
// The tool publishes `{ path, data }` on the diagnostics channel below, or, before the runtime has
// loaded, puts it in a Map by path in the environment data of the same name. Each thread then calls
// `require(path).attach(data, { id, name })`, once for each `data.id` and copy of the runtime.
// That can happen inside any wait, so `attach` must not use the runtime or run code of the user's.
import { createRequire } from 'node:module';
import { getEnvironmentData, setEnvironmentData } from 'node:worker_threads';
import { summarize } from '../base/errors.js';
import { childOf } from '../lifecycle/child.js';
import { livingPeers } from '../lifecycle/liveness.js';
import type { Received } from '../links/message.js';
import { type Peer, self } from '../links/peer.js';
import { Address } from '../links/wire.js';
import { subscribe } from '../node/sandbox.js';
import { Field } from '../shared-memory/slot.js';
import { warn } from '../threads/output.js';
import { ownSlot } from '../threads/own-slot.js';
import { Kind } from './protocol.js';
import { sendControl } from './sending.js';

const KEY = 'threadloop.instruments';
const INSTRUMENT = new Address(Kind.instrument);

interface Instrument {
  path: string;
  data: { id: string };
}

const known = (): Map<string, Instrument['data']> =>
  new Map(getEnvironmentData(KEY) as Map<string, Instrument['data']> | undefined);

/** The latest `data.id` by path. Not `known()`, which other copies of the runtime write to as well. */
const attached = new Map<string, string>();

function attach({ path, data }: Instrument): void {
  attached.set(path, data.id);
  try {
    createRequire(path)(path).attach(data, { id: self.id, name: self.name });
  } catch (error) {
    warn(`${self.label} could not attach ${path}: ${summarize(error)}`);
  }
}

function adopt({ path, data }: Instrument, passesTo: (peer: Peer) => boolean): void {
  if (attached.get(path) === data.id) return;
  setEnvironmentData(KEY, known().set(path, data));
  attach({ path, data });
  for (const peer of livingPeers()) {
    if (peer !== self && passesTo(peer)) sendControl(peer, INSTRUMENT, 0, [{ path, data }]);
  }
}

export function attachInstruments(): void {
  if (ownSlot.get(Field.isHidden) === 1) return;
  for (const [path, data] of known()) attach({ path, data });
  subscribe(KEY, (instrument) => adopt(instrument as Instrument, () => true));
}

/** A thread that was spawned while this was on its way has neither inherited it nor been sent it. */
export function receiveInstrument({ values }: Received): void {
  adopt(values[0] as Instrument, (peer) => childOf(peer) !== undefined);
}
