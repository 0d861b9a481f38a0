// The items of a stream: how a producer makes them, and how a consumer checks them.
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Held } from './held.js';
import type { Stamp } from './sequence.js';

export interface StreamRequest {
  stamp: Stamp;
  count: number;
  /** Of each item's body, in characters. */
  size: number;
  isAsync: boolean;
  /** Whether an error follows the last item. */
  throws: boolean;
}

export interface Item {
  index: number;
  body: string;
}

const ITEMS_A_TURN = 16;

function bodyOf({ stamp, size }: StreamRequest, index: number): string {
  return ''.padEnd(size, `${stamp.sender}:${stamp.number}:${index};`);
}

export function* produce(request: StreamRequest, held: Held): Generator<Item> {
  const { stamp, count, throws } = request;
  const letGo = held.add(`the producer of stream ${stamp.number} of thread ${stamp.sender}`);
  try {
    for (let index = 0; index < count; index++) yield { index, body: bodyOf(request, index) };
    if (throws) throw new RangeError('as asked', { cause: stamp });
  } finally {
    letGo();
  }
}

export async function* produceAsync(request: StreamRequest, held: Held): AsyncGenerator<Item> {
  for (const item of produce(request, held)) {
    yield item;
    if (item.index % ITEMS_A_TURN === 0) await nextTurn();
  }
}

/** Says what is wrong with `item` coming after `taken` others, if anything. */
export function faultOfItem(request: StreamRequest, taken: number, item: Item): string | undefined {
  if (item?.index !== taken) return `its item ${item?.index} came in place of item ${taken}`;
  return item.body === bodyOf(request, taken) ? undefined : `its item ${taken} was damaged`;
}

/** Says what is wrong with the producer's own ending coming after `taken` items, if anything. */
export function faultOfEnd(
  { count, throws }: StreamRequest,
  taken: number,
  hasThrown: boolean,
): string | undefined {
  if (taken !== count) return `it ended after ${taken} items of ${count}`;
  if (hasThrown === throws) return undefined;
  return throws ? 'its error was lost' : 'it threw unasked';
}
