import { Port, ThreadLoopError } from 'threadloop';
import { ioThread } from './io-thread.js';
import { portFolder } from './port-folder.js';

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
      `Cannot publish ${JSON.stringify(name)}: the port is invalid. Make a new one.`,
    );
  }
  const folder = portFolder();
  ioThread().callSync.publish(folder, name, port);
}

/** The port that a living process of this user has published under `name`. */
export function lookup(name: string): Port | undefined {
  checkName(name);
  const folder = portFolder();
  return ioThread().callSync.lookup(folder, name);
}

function checkName(name: unknown): void {
  if (typeof name !== 'string') {
    throw new TypeError(`A port's \`name\` must be a string, not ${typeof name}`);
  }
}
