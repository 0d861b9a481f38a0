// A spawned thread's `workerData`, for code that was written for a plain Worker.
//
// Where `data` is a plain object, `workerData` has its fields. Node copies those that are primitives,
// so that a preload sees them too. The others may hold handles, which only the runtime can decode.
import { workerData } from 'node:worker_threads';

/** For the spawner: what Node is to copy, and the keys that the thread must fill in. */
export function splitData(data: unknown): { fields: object; dataKeys: string[] } {
  const dataKeys: string[] = [];
  const properties: PropertyDescriptorMap = isPlain(data)
    ? Object.getOwnPropertyDescriptors(data)
    : {};
  const entries = Object.entries(properties)
    .filter(([, { enumerable }]) => enumerable)
    .map(([key, { value, get }]) => {
      if (get === undefined && Object(value) !== value) return [key, value];
      dataKeys.push(key);
      // It keeps the key's place in the order.
      return [key, undefined];
    });
  return { fields: Object.fromEntries(entries), dataKeys };
}

/** Also one from another realm, such as jest's sandbox. */
function isPlain(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** For the thread. Each field becomes an ordinary one when it is first used. */
export function showInWorkerData(dataKeys: string[], readData: () => unknown): void {
  for (const key of dataKeys) {
    const settle = (value: unknown): unknown => {
      Reflect.defineProperty(workerData, key, { value, writable: true });
      return value;
    };
    const get = (): unknown => settle(Reflect.get(readData() as object, key));
    Object.defineProperty(workerData, key, { get, set: settle });
  }
}
