// The handshake by which a new thread hands over its port.
import { checkType } from '../base/checks.js';
import type { PortReceiver } from '../messaging/ports/port-receiver.js';
import { type PortTraits, packTraits } from '../messaging/ports/port-traits.js';
import { showCheckIn } from '../messaging/thread-waits.js';
import { type Binding, bindingOf, share } from './item-handle.js';
import { Port } from './port.js';

/** The id of a check-in message. */
export const CHECK_IN = 100;

/**
 * Says that this thread is ready and takes messages on `port`: to whoever calls `waitForCheckIn`,
 * and also to the port `to`, as `{ id: CHECK_IN, replyTo: port }`.
 */
export function checkIn(port: Port, to?: Port): void {
  checkType(port instanceof Port, 'port', 'a Port', port);
  checkType(to === undefined || to instanceof Port, 'to', 'a Port', to);
  const { ref, traits } = bindingOf<Binding<PortReceiver, PortTraits>>(port);
  const { index, serial } = share(port);
  to?.send({ id: CHECK_IN, replyTo: port });
  showCheckIn({ owner: ref.owner.slot.key, cell: index, serial, traits: packTraits(traits) });
}
