// NSPortMessage. On the wire it is the runtime's `{ id, data, replyTo }`, so either side of a
// conversation may be written with the runtime's own names.
import type { Port, PortMessage } from 'threadloop';
import { badArgument } from '../support/arguments.js';
import { type DateArgument, millisecondsUntil } from '../support/clock.js';
import { hasCode } from '../support/errors.js';

export class NSPortMessage {
  msgid = 0;
  /** Where the message goes. In one that has arrived, where a reply would go. */
  readonly sendPort: Port | null;
  /** Where a reply should come. In one that has arrived, where it came. */
  readonly receivePort: Port | null;
  /** Any values that cross threads, ports among them. */
  readonly components: readonly unknown[];

  constructor(
    sendPort: Port | null,
    receivePort: Port | null = null,
    components: readonly unknown[] | null = null,
  ) {
    if (components !== null && !Array.isArray(components)) {
      throw badArgument('components', 'an array or null', components);
    }
    this.sendPort = sendPort;
    this.receivePort = receivePort;
    this.components = components ?? [];
  }

  /** The message that the receiver of `port` sees. Data that is no array is one component. */
  static arrivedAt(port: Port, { id, data = [], replyTo }: PortMessage): NSPortMessage {
    const message = new NSPortMessage(replyTo ?? null, port, Array.isArray(data) ? data : [data]);
    message.msgid = id;
    return message;
  }

  setMsgid(msgid: number): void {
    this.msgid = msgid;
  }

  /** False if the port is still full at `date`. Throws ERR_PORT_INVALID if it is invalid. */
  sendBeforeDate(date: DateArgument): boolean {
    if (!this.sendPort) throw badArgument('sendPort', 'a port', this.sendPort);
    const message = {
      id: this.msgid,
      data: this.components,
      replyTo: this.receivePort ?? undefined,
    };
    try {
      this.sendPort.send(message, { sendTimeout: millisecondsUntil(date, 'date') });
      return true;
    } catch (error) {
      if (hasCode(error, 'ERR_QUEUE_FULL', 'ERR_TIMEOUT')) return false;
      throw error;
    }
  }
}

export function initWithSendPort(
  ...args: ConstructorParameters<typeof NSPortMessage>
): NSPortMessage {
  return new NSPortMessage(...args);
}

export function setMsgid(message: NSPortMessage, msgid: number): void {
  message.setMsgid(msgid);
}

export function sendBeforeDate(message: NSPortMessage, date: DateArgument): boolean {
  return message.sendBeforeDate(date);
}
