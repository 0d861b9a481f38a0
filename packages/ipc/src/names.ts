import { Port, ThreadLoopError } from 'threadloop';
import { ioThread } from './io-thread.js';
import { portFolder } from './port-folder.js';
import { printable, quote } from './text.js';

/**
 * Lets this user's other processes find `port` by `name`. The name lasts, and keeps the process
 * alive, until the port is invalid. Throws ERR_NAME_TAKEN.
 */
export function publish(name: string, port: Port): void {
  checkName(name);
  if (!(port instanceof Port)) throw new TypeError('publish: `port` must be a Port');
  if (!port.isValid) {
    throw new ThreadLoopError(
      'ERR_PORT_INVALID',
      `Cannot publish ${quote(name)}: the port is invalid. Make a new one.`,
    );
  }
  try {
    const folder = portFolder();
    ioThread().callSync.publish(folder, name, port);
  } catch (error) {
    throw explain(error, `Cannot publish ${quote(name)}`);
  }
}

/** The port that a living process of this user has published under `name`. */
export function lookup(name: string): Port | undefined {
  checkName(name);
  try {
    const folder = portFolder();
    return ioThread().callSync.lookup(folder, name);
  } catch (error) {
    throw explain(error, `Cannot look up ${quote(name)}`);
  }
}

/** Adds the name, and advice, to errors that come from below and know nothing of either. */
function explain(error: unknown, subject: string): unknown {
  const { code, syscall, message } = error as NodeJS.ErrnoException;
  if (code === 'ERR_QUEUE_FULL') {
    return new ThreadLoopError(
      code,
      `${subject}: too much that this thread has sent is still waiting to leave the process. ` +
        'Invalidate the port that is not being read, or try again later.',
      { cause: error },
    );
  }
  if (error instanceof ThreadLoopError) return error;
  let text = `${subject}: ${printable(message)}`;
  if (code === 'EMFILE' || code === 'ENFILE')
    text += '. Close files, or allow more with `ulimit -n`.';
  else if (syscall) text += '. Set THREADLOOP_PORT_DIR to a local folder that you can write to.';
  return Object.assign(new Error(text, { cause: error }), error);
}

function checkName(name: unknown): void {
  if (typeof name !== 'string') {
    throw new TypeError(`A port's \`name\` must be a string, not ${typeof name}`);
  }
}
