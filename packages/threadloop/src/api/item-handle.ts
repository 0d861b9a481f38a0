// The base of Source, Timer, Observer and Port. One class serves for an item of this thread and for
// one of another: its `Ref` has the item itself only on the thread that made it.
import { IdentityMap } from '../base/identity-map.js';
import { Handle, toWire } from '../codec/handle.js';
import type { Peer } from '../links/peer.js';
import type { Item } from '../loop/item.js';
import { Ref } from '../messaging/handles/refs.js';
import { invalidate } from '../messaging/handles/remote-control.js';
import { Cell } from '../shared-memory/cells.js';
import { cellTable } from '../threads/tables.js';
import { type HandleKind, wireOf } from './handle-base.js';

/** All that a handle holds. `traits` are the facts about it that never change, and cross with it. */
export interface Binding<I extends Item = Item, T = unknown> {
  readonly kind: HandleKind;
  readonly ref: Ref<I>;
  readonly traits: T;
}

export let bind: (handle: ItemHandle, binding: Binding) => void;
export let bindingOf: <B extends Binding>(handle: ItemHandle) => B;

const crossed = new IdentityMap<ItemHandle>((handle) => {
  const { cell, owner } = bindingOf(handle).ref;
  return cell.isValid && !owner.hasEnded;
});

export abstract class ItemHandle extends Handle {
  #binding!: Binding;

  static {
    bind = (handle, binding) => {
      handle.#binding = binding;
    };
    bindingOf = <B>(handle: ItemHandle): B => handle.#binding as B;
  }

  /** False once it has been invalidated, or its thread has ended. */
  get isValid(): boolean {
    return this.#binding.ref.isValid;
  }

  /** Takes it out of every mode, for good. Once this returns, no new callout of it starts. */
  invalidate(): void {
    invalidate(this.#binding.ref);
  }

  [toWire](): unknown[] {
    const { kind, ref, traits } = this.#binding;
    const cell = share(this);
    return wireOf(kind, ref.owner, cell.index, cell.serial, traits);
  }
}

/** From now on other threads can refer to it, and it comes back as the same object. */
export function share(handle: ItemHandle): Cell {
  const { cell } = bindingOf(handle).ref;
  if (crossed.get(cell.id) === undefined) crossed.set(cell.id, handle);
  return cell;
}

/** This thread's handle for an item that may be another's. The class's own constructor is not run. */
export function reviveItem(
  kind: HandleKind,
  handles: abstract new (...args: never) => unknown,
  owner: Peer,
  index: number,
  serial: number,
  traits: unknown,
): ItemHandle {
  const cell = new Cell(cellTable, index, serial);
  let handle = crossed.get(cell.id);
  if (handle === undefined) {
    handle = Reflect.construct(ItemHandle, [], handles) as ItemHandle;
    bind(handle, { kind, ref: new Ref(owner, cell), traits });
    crossed.set(cell.id, handle);
  }
  return handle;
}
