// For libraries that take a call now and send it later.
import { checkArray } from '../base/checks.js';
import { Decoder } from '../codec/decoder.js';
import { pack } from '../codec/pack.js';
import { transfer } from '../codec/transfer.js';
import { self } from '../links/peer.js';
import { captureContexts, propagators, sendWithContexts } from '../messaging/propagation.js';
import { structuredClone } from '../node/clock.js';

let decoder: Decoder | undefined;

const isObject = (value: unknown): value is object => Object(value) === value;
const needsCopy = (value: unknown): boolean => isObject(value) || typeof value === 'symbol';

/** A call's arguments and propagated contexts, as they were when it was made. */
export class CallSnapshot {
  /** Whether `transfer` has marked any of it, so that it can be sent only once. */
  readonly hasTransfers: boolean = false;
  readonly #args: unknown[];
  readonly #contexts: ReadonlyMap<string, unknown> | undefined;

  /** Copies and moves as a send does, and throws what a send would. `name` is the selector's. */
  constructor(name: string, args: unknown[]) {
    checkArray(args, 'args');
    const contexts = propagators.size === 0 ? undefined : captureContexts();
    this.#contexts = contexts && copyFor(name, 'context', contexts).value;
    if (!args.some(needsCopy)) this.#args = args.slice();
    else {
      const { value, moved } = copyFor(name, 'args', args);
      this.#args = value;
      this.hasTransfers = moved.length > 0;
      if (this.hasTransfers) transfer(value.find(isObject) as object, moved);
    }
  }

  /** Calls `send` with the arguments. What it sends carries the contexts. */
  replay<R>(send: (args: unknown[]) => R): R {
    if (propagators.size === 0) return send(this.#args);
    return sendWithContexts(this.#contexts, () => send(this.#args));
  }
}

function copyFor<T>(name: string, root: string, original: T) {
  const subject = `Cannot call ${JSON.stringify(name)}`;
  const { packed, transferList, afterSend } = pack(original, { subject, root });
  const [leaves, moved] =
    packed.leaves === undefined
      ? [undefined, []]
      : structuredClone([packed.leaves, transferList] as const, { transfer: transferList });
  // One that throws is not used again.
  const reader = decoder ?? new Decoder();
  decoder = undefined;
  const value = reader.decode(packed.words, 0, 1, leaves)[0] as T;
  decoder = reader;
  for (const didSend of afterSend) didSend(self);
  return { value, moved };
}
