export function duration(ms: number): string {
  const round = (value: number): number => Number(value.toPrecision(3));
  if (ms >= 1000) return `${round(ms / 1000)} s`;
  return ms >= 1 ? `${round(ms)} ms` : `${round(ms * 1000)} µs`;
}

export const count = (n: number): string => n.toLocaleString('en');

export const counted = (n: number, noun: string): string =>
  `${count(n)} ${noun}${n === 1 ? '' : 's'}`;
