import { Mode, type Port, type PortMessage } from 'threadloop';
import { ioThread } from '../io-thread.js';
import { checkedAddress, type SocketAddress } from './address.js';
import { checkCallouts, DrivenSource } from './driven-source.js';
import { Command, Event, type OpenedListener, type OpenedSocket } from './protocol.js';
import { SOCKET_CALLOUTS, type SocketCallouts, SocketSource } from './socket-source.js';

/** Those of SocketCallouts are for the sockets that the listener accepts. */
export interface ListenerCallouts extends SocketCallouts {
  /** The listener's first callout. */
  listen?(listener: ListenerSource): void;
  /** `socket` is already in the listener's modes, and has its callouts. */
  accept?(socket: SocketSource, listener: ListenerSource): void;
}

/** Binds before it returns, or throws. Add the source to a mode to accept connections there. */
export function listen(address: SocketAddress, callouts: ListenerCallouts = {}): ListenerSource {
  const local = checkedAddress(address);
  checkCallouts(callouts, ['listen', 'accept', ...SOCKET_CALLOUTS]);
  return new ListenerSource((events) => ioThread().callSync.listen(local, events), callouts);
}

/** A listening socket. What it adds to Source is for the thread that made it. */
export class ListenerSource extends DrivenSource<OpenedListener> {
  callouts: ListenerCallouts;

  /** Use `listen`. */
  constructor(open: (events: Port) => OpenedListener, callouts: ListenerCallouts) {
    super(open);
    this.callouts = callouts;
  }

  /** With the port that the system chose, if 0 was asked for. */
  get address(): SocketAddress {
    return this.opened.address;
  }

  /** The address is free when this returns. Sockets that were accepted stay open. */
  override invalidate(): void {
    const { commands } = this.opened;
    try {
      if (this.isValid) commands.requestSync({ id: Command.close });
    } catch (error) {
      if (commands.isValid) throw error;
    } finally {
      super.invalidate();
    }
  }

  protected override onEvent({ id }: PortMessage): void {
    if (id === Event.listen) this.callouts.listen?.(this);
    else if (id === Event.accept) this.#accept();
    else this.invalidate();
  }

  #accept(): void {
    const take = (events: Port) =>
      this.opened.commands.requestSync({ id: Command.accept, replyTo: events }) as OpenedSocket;
    const socket = new SocketSource(take, this.callouts);
    const loop = this.runLoop;
    for (const mode of [Mode.common, ...loop.modes]) {
      if (loop.contains(this, mode)) loop.add(socket, mode);
    }
    this.callouts.accept?.(socket, this);
  }
}
