import { NSPortMessage } from '@threadloop/corefoundation';
import type { Port } from 'threadloop';

export { CHECK_IN } from 'threadloop';
export const SHOUT = 101;
export const SHOUTED = 102;
export const QUIT = 103;

export function send(to: Port | null, from: Port, msgid: number, ...components: unknown[]): void {
  const message = new NSPortMessage(to, from, components);
  message.msgid = msgid;
  message.sendBeforeDate(new Date());
}
