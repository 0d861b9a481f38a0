// A pool's task that calls main. Importing threadloop is all that the worker has to do.
import { performOnMainThread } from 'threadloop';

export default async function total(items: [string, string]): Promise<number> {
  const blocking = performOnMainThread('priceOf', { args: [items[0]], waitUntilDone: true });
  const awaited = await performOnMainThread('priceOf', { args: [items[1]] });
  return Number(blocking) + Number(awaited);
}
