// Names and warnings as they may safely be shown.

const UNPRINTABLE = /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;

/** Spells out what would move a terminal's cursor or reorder its text. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function quote(name: string): string {
  return printable(JSON.stringify(name));
}

export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function warn(text: string): void {
  console.error('@threadloop/ipc: %s', printable(text));
}
