import { getSystemErrorMap } from 'node:util';
import { bytesOf, type Path } from './path.js';

const ESCAPES: Record<string, string> = { '\\': '\\\\', '\n': '\\n', '\r': '\\r' };

/** A line of sha256sum's output, in which a leading backslash marks an escaped name. */
export function checksumLine(digest: string, path: Path): string {
  const name = path.replace(/[\\\n\r]/g, (character) => ESCAPES[character]);
  return `${name === path ? '' : '\\'}${digest}  ${name}\n`;
}

/** Why `path` could not be read. Control characters in it are kept from the terminal. */
export function problem(path: Path, error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  const name = bytesOf(path)
    .toString()
    .replace(/\p{Cc}/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`);
  return `${name}: ${getSystemErrorMap().get(errno)?.[1] ?? message}`;
}

export function amount(files: number, bytes: number): string {
  return `${files} ${files === 1 ? 'file' : 'files'}, ${(bytes / 2 ** 20).toFixed(1)} MiB`;
}
