import { writeSync } from 'node:fs';

const STDERR = 2;
const UNPRINTABLE = /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;

/** Spells out what would move a terminal's cursor or reorder its text. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Writes a line without the main thread's help, which `console` on a Worker would need. */
export function warn(text: string): void {
  try {
    writeSync(STDERR, `threadloop: ${printable(text)}\n`);
  } catch {
    // A closed or full stderr is no reason to end the program.
  }
}
