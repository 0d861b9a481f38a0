// Where a call goes. The ways to call, in api/callable.ts, are written once over this.
import type { SendExtras } from '../links/outbox.js';
import type { Peer } from '../links/peer.js';
import type { Address, Terms } from '../links/wire.js';
import type { Call } from './call.js';

/** For a target's first calls, and again after each failure. */
export const STACKS_TO_CAPTURE = 8;

export type OwnFunction = (args: readonly unknown[]) => unknown;

/** One function of a thread, a remote object, a group's member or a pool; or a port. */
export abstract class Target {
  abstract readonly name: string;
  /** How many more awaited calls capture their stack as they start, which takes microseconds. */
  stacksToCapture = STACKS_TO_CAPTURE;

  /** What calling it is, as in `call "add" on thread "db" (id 1)`. */
  abstract action(): string;
  /** Sends the call, or holds it to send later. It throws if it will do neither. */
  abstract submit(call: Call): void;
  /** The same, for a message that wants no reply. */
  abstract post(values: readonly unknown[], extras: SendExtras | undefined): void;

  /** What a blocking call runs at once, with nothing copied, because the target is on this thread. */
  ownFunction(): OwnFunction | undefined {
    return undefined;
  }

  /** Blocks until the call is done, or a stream has an item. */
  block(call: Call): void {
    call.block();
  }

  /** Why a call has not started, if that is known. */
  obstacle(): string | undefined {
    return undefined;
  }
}

/** A target that is on one known thread. The others lead to one of these in the end. */
export abstract class Destination extends Target {
  readonly peer: Peer;
  readonly address: Address;

  constructor(peer: Peer, address: Address) {
    super();
    this.peer = peer;
    this.address = address;
  }

  /** `id` is the call's, or 0 for a message that wants no reply. */
  abstract send(id: number, values: readonly unknown[], extras?: SendExtras, terms?: Terms): void;

  submit(call: Call): void {
    call.sendTo(this);
  }

  post(values: readonly unknown[], extras: SendExtras | undefined): void {
    this.send(0, values, extras, undefined);
  }

  /** Called now and then for a call that has had no answer for a second. */
  hangs(): void {}
}
