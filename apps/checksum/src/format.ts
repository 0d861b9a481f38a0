import { getSystemErrorMap } from 'node:util';
import { bytesOf, type Path } from './path.js';

const ESCAPES: Record<string, string> = { '\\': '\\\\', '\n': '\\n', '\r': '\\r' };
const UNPRINTABLE = /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;

/** A line of sha256sum's output, in which a leading backslash marks an escaped name. */
export function checksumLine(digest: string, path: Path): string {
  const name = path.replace(/[\\\n\r]/g, (character) => ESCAPES[character]);
  return `${name === path ? '' : '\\'}${digest}  ${name}\n`;
}

/** Spells out what would move a terminal's cursor or reorder its text. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => {
    const hex = character.charCodeAt(0).toString(16);
    return hex.length > 2 ? `\\u${hex.padStart(4, '0')}` : `\\x${hex.padStart(2, '0')}`;
  });
}

/** A checksum line as text for a terminal. A name that had to be escaped is marked, as above. */
export function terminalLine(line: string): string {
  const text = bytesOf(line).toString().slice(0, -1);
  const shown = printable(text);
  return `${shown === text || text.startsWith('\\') ? '' : '\\'}${shown}\n`;
}

/** Why `path` could not be read. */
export function problem(path: Path, error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return `${bytesOf(path)}: ${getSystemErrorMap().get(errno)?.[1] ?? message}`;
}

/** Why the threads could not do their work. */
export function failure(error: unknown): string {
  const { message = String(error), cause } = Object(error) as Partial<Error>;
  if (/\bE[MN]FILE\b/.test(message)) {
    return 'too many open files. Use fewer --threads, or allow more files with `ulimit -n`.';
  }
  return cause === undefined ? message : failure(cause);
}

export function amount(files: number, bytes: number): string {
  return `${files} ${files === 1 ? 'file' : 'files'}, ${(bytes / 2 ** 20).toFixed(1)} MiB`;
}
