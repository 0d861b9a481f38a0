import { Port, type PortMessage, Source, ThreadLoopError } from 'threadloop';
import { Command, Event } from './protocol.js';
import { mayGoUnheard } from './unheard-events.js';

/**
 * A source whose events come from a driver on the I/O thread. They arrive through a port that
 * follows the source from mode to mode, and so wait while none of those is running.
 */
export abstract class DrivenSource<Opened extends { commands: Port }> extends Source {
  readonly #events: Port;
  protected readonly opened: Opened;

  /** `open` makes the driver, which is to send to `events`. */
  protected constructor(open: (events: Port) => Opened) {
    const events = new Port((event) => {
      if (this.isValid) this.onEvent(event);
    });
    super(() => this.onSignal(), {
      schedule: (loop, mode) => loop.add(events, mode),
      cancel: (loop, mode) => (this.isValid ? loop.remove(events, mode) : events.invalidate()),
    });
    this.#events = events;
    mayGoUnheard(events);
    try {
      this.opened = open(events);
    } catch (error) {
      super.invalidate();
      events.invalidate();
      throw error;
    }
    this.opened.commands.onInvalidate(() => {
      if (!events.isValid) return;
      const error = new ThreadLoopError('ERR_THREAD_EXITED', "The socket's I/O thread has ended.");
      events.send({ id: Event.close, data: error }, { force: true });
    });
  }

  /** Closes it, with no further callout. */
  override invalidate(): void {
    this.#events.invalidate();
    super.invalidate();
  }

  /** Keeps the process alive while it is open, which is the default. */
  ref(): void {
    this.command(Command.keepAlive, true);
  }

  unref(): void {
    this.command(Command.keepAlive, false);
  }

  protected abstract onEvent(event: PortMessage): void;

  protected onSignal(): void {}

  /** Does nothing once the driver has ended. */
  protected command(id: number, data?: unknown): void {
    try {
      this.opened.commands.send({ id, data }, { force: true });
    } catch (error) {
      if (this.opened.commands.isValid) throw error;
    }
  }
}

export function checkCallouts(callouts: unknown, names: readonly string[]): void {
  if (typeof callouts !== 'object' || callouts === null) {
    throw new TypeError(`\`callouts\` must be an object with any of: ${names.join(', ')}`);
  }
  for (const name of names) {
    const callout = (callouts as Record<string, unknown>)[name];
    if (callout !== undefined && typeof callout !== 'function') {
      throw new TypeError(`\`callouts.${name}\` must be a function`);
    }
  }
}
