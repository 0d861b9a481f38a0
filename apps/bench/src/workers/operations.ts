// The work that every library's worker does.

const store = new Map<string, unknown>();
let tally = 0;

export const add = (a: number, b: number): number => a + b;
export const echo = (value: unknown): unknown => value;
export const lastByte = (bytes: Uint8Array): number => bytes[bytes.length - 1];
export const put = (key: string, value: unknown): number => store.set(key, value).size;
export const get = (key: string): unknown => store.get(key);

/** Keeps this thread busy for `micros` before it gives `value` back. */
export function echoAfter(micros: number, value?: number): number | undefined {
  const end = performance.now() + micros / 1000;
  while (performance.now() < end);
  return value;
}

export function count(amount: number): void {
  tally += amount;
}

export function takeTally(): number {
  const taken = tally;
  tally = 0;
  return taken;
}
