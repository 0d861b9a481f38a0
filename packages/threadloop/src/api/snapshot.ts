// For libraries that take a call now and send it later.
import { checkArray } from '../base/checks.js';
import { explainFailure } from '../codec/encoder.js';
import { Parcel } from '../codec/parcel.js';
import { transfer } from '../codec/transfer.js';
import { self } from '../links/peer.js';
import { type Captured, contexts } from '../messaging/propagation.js';

/** A call's arguments and propagated contexts, as they were when it was made. */
export class CallSnapshot {
  /** Whether `transfer` has marked any of it, so that it can be sent only once. */
  readonly hasTransfers: boolean;
  readonly #args: unknown[];
  readonly #context: Captured | undefined;

  /** Copies and moves as a send does, and throws what a send would. `name` is the selector's. */
  constructor(name: string, args: unknown[]) {
    checkArray(args, 'args');
    let parcel: Parcel;
    try {
      parcel = new Parcel(args, undefined, contexts.capture());
    } catch (thrown) {
      throw explainFailure(thrown, `Cannot call ${JSON.stringify(name)}`, 'args');
    }
    const { values, moved } = parcel.open(self);
    this.hasTransfers = parcel.hasTransfers;
    this.#context = parcel.contextLength === 0 ? undefined : values.splice(parcel.count);
    this.#args = values;
    const carrier = values.find((value) => Object(value) === value);
    if (this.hasTransfers && carrier !== undefined) transfer(carrier as object, moved);
  }

  /** Calls `send` with the arguments. What it sends carries the contexts. */
  replay<R>(send: (args: unknown[]) => R): R {
    return contexts.replay(this.#context, () => send(this.#args));
  }
}
