// Checksums go to stdout, and everything else to stderr.

import { printable, terminalLine } from './format.js';

const CLEAR_LINE = process.stderr.isTTY ? '\r\x1b[K' : '';

/** A file or a pipe gets the exact bytes of each name, as `sha256sum --check` needs them. */
export function print(lines: string[]): void {
  if (process.stdout.isTTY) {
    progress('');
    process.stdout.write(lines.map(terminalLine).join(''));
  } else process.stdout.write(Buffer.from(lines.join(''), 'latin1'));
}

/** Resolves once all that was printed has been written. If that fails, the process ends instead. */
export function whenPrinted(): Promise<void> {
  return new Promise((resolve) => process.stdout.write('', (error) => error || resolve()));
}

/** On a terminal, shows `text` until something else is written. */
export function progress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE + text);
}

export function say(text: string): void {
  process.stderr.write(`${CLEAR_LINE}${text}\n`);
}

export function complain(text: string, exitCode = 1): void {
  say(`checksum: ${printable(text)}`);
  process.exitCode = exitCode;
}

export function quit(text: string, exitCode: number): never {
  complain(text, exitCode);
  process.exit();
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') quit(`cannot write: ${error.message}`, 1);
  // The reader has seen enough, as `head` does: leave quietly, with SIGPIPE's exit code.
  progress('');
  process.exit(141);
});
// The checksums are still wanted when nobody reads the messages.
process.stderr.on('error', () => {});
