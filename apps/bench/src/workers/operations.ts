// The work that every library's worker does.

let tally = 0;

export const add = (a: number, b: number): number => a + b;
export const echo = (value: unknown): unknown => value;

export function count(amount: number): void {
  tally += amount;
}

export function takeTally(): number {
  const taken = tally;
  tally = 0;
  return taken;
}
