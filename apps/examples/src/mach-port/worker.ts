import * as CF from '@threadloop/corefoundation';
import type { Port } from 'threadloop';
import { CHECK_IN, QUIT, SHOUT, SHOUTED, send } from './messages.js';

export function shout(mainPort: Port): void {
  let isListening = true;
  const port = CF.NSMachPort.port(({ msgid, sendPort, components }) => {
    if (msgid === QUIT) isListening = false;
    if (msgid !== SHOUT) return;
    send(sendPort, port, SHOUTED, ...components.map((word) => String(word).toUpperCase()));
  });
  CF.addPortForMode(port, CF.NSDefaultRunLoopMode);
  send(mainPort, port, CHECK_IN);

  // Each run returns after one message, so the flag is seen as soon as it changes.
  while (isListening) CF.runModeBeforeDate(CF.NSDefaultRunLoopMode, CF.distantFuture());
  console.log('worker: told to quit');
}
