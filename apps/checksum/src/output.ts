// Checksums go to stdout, and everything else to stderr.

const CLEAR_LINE = process.stderr.isTTY ? '\r\x1b[K' : '';

export function print(lines: string): void {
  if (process.stdout.isTTY) progress('');
  process.stdout.write(lines, 'latin1');
}

/** On a terminal, shows `text` until something else is written. */
export function progress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE + text);
}

export function say(text: string): void {
  process.stderr.write(`${CLEAR_LINE}${text}\n`);
}

export function complain(text: string, exitCode = 1): void {
  say(`checksum: ${text}`);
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
