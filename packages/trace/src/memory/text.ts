// Text in shared memory: a length, then that many UTF-16 units.

/** Longer names are cut short. */
const MAX_LENGTH = 119;
const TEXT_UNITS = MAX_LENGTH + 1;
export const TEXT_WORDS = TEXT_UNITS / 2;

export function shorten(text: string): string {
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH - 1)}…` : text;
}

export function writeText(units: Uint16Array, at: number, text: string): void {
  const short = shorten(text);
  units[at] = short.length;
  for (let i = 0; i < short.length; i++) units[at + 1 + i] = short.charCodeAt(i);
}

export function readText(units: Uint16Array, at: number): string {
  return String.fromCharCode(...units.subarray(at + 1, at + 1 + units[at]));
}
