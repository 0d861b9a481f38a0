import { Port, type PortMessage, RunLoop } from 'threadloop';
import { Command } from '../sockets/protocol.js';
import { keepAlive } from './keep-alive.js';

/** The I/O thread's half of a socket source. */
export abstract class Driver {
  protected readonly commands = new Port((command) => {
    if (command.id !== Command.keepAlive) return this.onCommand(command);
    keepAlive(this, command.data === true);
    return undefined;
  });
  readonly #events: Port;

  constructor(events: Port) {
    this.#events = events;
    RunLoop.current.add(this.commands);
    keepAlive(this, true);
    events.onInvalidate(() => this.onSourceEnded());
  }

  protected abstract onCommand(command: PortMessage): unknown;

  /** It was invalidated, or its thread ended. The driver then closes its socket and retires. */
  protected abstract onSourceEnded(): void;

  /** Never refused for room: each driver bounds what it has under way. */
  protected emit(id: number, data?: unknown): void {
    try {
      this.#events.send({ id, data }, { force: true });
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code !== 'ERR_PORT_INVALID' && code !== 'ERR_THREAD_EXITED') throw error;
    }
  }

  protected retire(): void {
    this.commands.invalidate();
    keepAlive(this, false);
  }
}
